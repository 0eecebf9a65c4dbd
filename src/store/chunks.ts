/** Few enough rows that the widest table stays under both databases' limits on bound values. */
const ROWS_PER_STATEMENT = 500;

/** Splits rows among statements. No rows make no statement. */
export function chunks<Row>(rows: readonly Row[], size = ROWS_PER_STATEMENT): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, index) =>
    rows.slice(index * size, (index + 1) * size),
  );
}
