/** Where the roots of a stable system lie: the left half-plane in continuous time, the unit circle in discrete time. */
export const REGIONS = ['halfPlane', 'unitCircle'] as const;
export type Region = (typeof REGIONS)[number];
