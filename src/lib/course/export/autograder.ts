/** A set as a Gradescope autograder: a zip that is unpacked in /autograder/source on Ubuntu. */
import { strToU8, zipSync, type ZippableFile } from 'fflate';
import type { ExerciseSet } from '../assignment';
import { writeDocument } from '../documents';

const SETUP = `#!/usr/bin/env bash
set -euo pipefail

# Ubuntu's own Node may be older than the marker needs.
if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
  apt-get update
  apt-get install -y ca-certificates curl
  curl -fsSL https://deb.nodesource.com/setup_22.x | bash -
  apt-get install -y nodejs
fi
`;

const RUN = `#!/usr/bin/env bash
set -euo pipefail

# AUTOGRADER_ROOT is for trying it out in another folder.
root="\${AUTOGRADER_ROOT:-/autograder}"
exec node "$root/source/autograder.mjs" "$root"
`;

const UNIX = 3;
const EXECUTABLE_FILE = 0o100755;

const script = (text: string): ZippableFile => [
  strToU8(text),
  { os: UNIX, attrs: EXECUTABLE_FILE << 16 }
];

/** `marker` is the bundle of `src/cli/autograder.ts`. */
export const autograderZip = (set: ExerciseSet, marker: Uint8Array): Uint8Array =>
  zipSync({
    'setup.sh': script(SETUP),
    run_autograder: script(RUN),
    'autograder.mjs': marker,
    'set.json': strToU8(writeDocument(set))
  });
