/** Few enough rows that the widest table stays under both databases' limits on bound values. */
const ROWS_PER_STATEMENT = 500;

/** Splits rows among statements. No rows make no statement. */
export function chunks<Row>(rows: readonly Row[]): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS_PER_STATEMENT) }, (_, index) =>
    rows.slice(index * ROWS_PER_STATEMENT, (index + 1) * ROWS_PER_STATEMENT),
  );
}
