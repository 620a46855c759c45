/** Exercises made from a found proof. */
export { filledIn, firstEvasive, gapsIn, type Segment } from './gaps';
export { firstMisplaced } from './order';
export { type Outline, outlineOf, printOutline } from './outline';
export { plant, type Planted } from './planting';
export { type Slip, SLIPS } from './slips';
