/** The item at the least distance, if there is any item. The first wins a tie. */
export function nearest<T>(items: readonly T[], distanceOf: (item: T) => number): T | undefined {
  return items.toSorted((a, b) => distanceOf(a) - distanceOf(b)).at(0);
}
