package rapgen.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.stream.IntStream;

/** The peer's side of each report. It is told every column's type, so it spends no time on guessing. */
enum Query {
    SUMMARY(2, """
            select return_flag, line_status, sum(quantity), sum(price), sum(price * (1 - discount)),
                sum(price * (1 - discount) * (1 + tax)), round(avg(quantity), 2)::decimal(5,2), count(*)
            from {lines} where {shipped} group by all order by 1, 2"""),
    BY_SUPPLIER(
            2,
            "select supp_key, ship_date, order_key, ship_mode, quantity, {net} from {lines} where {shipped} order by 1, 2"),
    BY_COMMENT(1, "select comment, order_key, quantity, {net} from {lines} where {shipped} order by 1"),
    DEAREST_FIRST(
            2, "select ship_mode, price, order_key, ship_date, {net} from {lines} where {shipped} order by 1, 2 desc"),
    WITH_ORDERS(2, """
            select order_date, cust_key, order_key, priority, quantity, {net}
            from {lines} l left join {orders} o using (order_key) where {shipped} order by 1, 2"""),
    QUOTED(
            2,
            "select supp_key, ship_date, order_key, ship_mode, quantity, {net} from {quoted} where {shipped} order by 1, 2"),
    BEST_CUSTOMERS(
            1,
            "select cust_key, sum({net}) from {lines} l left join {orders} o using (order_key) group by 1 order by 2 desc, 1 limit 10"),
    SUPPLIERS_PER_PART(1, "select part_key, count(distinct supp_key) from {lines} group by 1 order by 1"),
    /** It is told the years, which spares it the reading that would find them. */
    YEARS_ACROSS(
            1,
            IntStream.rangeClosed(1992, 1998)
                    .mapToObj(year -> "sum(net) filter (year = " + year + ")")
                    .collect(
                            joining(
                                    ", ",
                                    "select ship_mode, ",
                                    ", sum(net) from (select ship_mode, year(ship_date) as year, {net} as net from {lines}) group by 1 order by 1")));

    private static final String LINE_COLUMNS = """
            order_key: 'integer', part_key: 'integer', supp_key: 'integer', line_no: 'integer', quantity: 'integer',
            price: 'decimal(11,2)', discount: 'decimal(3,2)', tax: 'decimal(3,2)', return_flag: 'text',
            line_status: 'text', ship_date: 'date', commit_date: 'date', receipt_date: 'date', instruction: 'text',
            ship_mode: 'text', comment: 'text'""";
    private static final String ORDER_COLUMNS = """
            order_key: 'integer', cust_key: 'integer', status: 'text', total: 'decimal(11,2)', order_date: 'date',
            priority: 'text', clerk: 'text', ship_priority: 'integer', comment: 'text'""";

    private final int keyColumns;
    private final String text;

    Query(int keyColumns, String text) {
        this.keyColumns = keyColumns;
        this.text = text;
    }

    /** How many of the first columns it is sorted by. */
    int keyColumns() {
        return keyColumns;
    }

    /** The statement that writes its rows to a file. It names the data files as seen from their folder. */
    String copyTo(Path out) {
        String select = text.replace("{net}", "round(price * (1 - discount), 2)")
                .replace("{shipped}", "ship_date <= date '1998-09-02'")
                .replace(
                        "{lines}",
                        read("lineitem.tbl", "delim = '|', header = false", LINE_COLUMNS + ", after_last_bar: 'text'"))
                .replace(
                        "{orders}",
                        read("orders.tbl", "delim = '|', header = false", ORDER_COLUMNS + ", after_last_bar: 'text'"))
                .replace("{quoted}", read("lineitem.csv", "header = true", LINE_COLUMNS));
        return "copy (" + select + ") to '" + out.toString().replace("'", "''") + "' (format csv, header true)";
    }

    private static String read(String file, String options, String columns) {
        return "read_csv('" + file + "', auto_detect = false, " + options + ", columns = {" + columns + "})";
    }
}
