/** Work that takes several requests, so that each has the effort and the time of one. */
import type { Job } from './client';
import type { Problem, Reply } from './protocol';

class Unanswered extends Error {
  constructor(readonly problem: Problem) {
    super();
  }
}

export async function valueOf<T>(job: Job<T>): Promise<T> {
  const reply = await job.reply;
  if ('value' in reply) return reply.value;
  throw new Unanswered(reply.problem);
}

/** A series of requests as one job. If it is cancelled, it stops at its next report of progress. */
export function series<T>(work: (report: (progress: string) => void) => Promise<T>): Job<T> {
  let isCancelled = false;
  function report(progress: string): void {
    if (isCancelled) throw new Unanswered({ phrase: [] });
    job.onprogress?.(progress);
  }
  async function run(): Promise<Reply<T>> {
    // The job must exist before the first report.
    await Promise.resolve();
    try {
      return { value: await work(report) };
    } catch (error) {
      return { problem: error instanceof Unanswered ? error.problem : { phrase: [String(error)] } };
    }
  }
  const job: Job<T> = {
    reply: new Promise((settle) => void run().then((reply) => isCancelled || settle(reply))),
    cancel: () => (isCancelled = true)
  };
  return job;
}
