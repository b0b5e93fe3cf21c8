/** Tables in and out: CSV, TSV, xlsx, Markdown and clipboard text. To read Markdown, the application brings the parser. */
module dev.checkgrid.table {
    requires transitive dev.checkgrid;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires static org.commonmark.ext.gfm.tables;

    exports dev.checkgrid.table;
}
