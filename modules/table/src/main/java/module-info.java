/** Tables in and out: CSV, TSV, xlsx and clipboard text. For xlsx, the application brings the reader. */
module dev.checkgrid.table {
    requires transitive dev.checkgrid;
    requires de.siegmar.fastcsv;
    requires static org.dhatim.fastexcel.reader;

    exports dev.checkgrid.table;
}
