/** Tells the operator of a fault on this side. */
export type Report = (problem: unknown) => void;
