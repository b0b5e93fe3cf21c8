package dev.checkgrid.app.demo;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import io.vavr.control.Try;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Checked cells per column over the log. It samples off the UI thread, and again in more detail after a zoom. */
@SuppressWarnings("serial")
final class CountChart extends JPanel {
    private static final int[] COLORS = {0x3B82D6, 0xE8833A, 0x3FA66A, 0xD2547A, 0x8C6BD0};

    private final Timeline timeline;
    private final Dialogs dialogs;
    private final Sampler sampler = new Sampler();
    private final DefaultXYDataset data = new DefaultXYDataset();
    private final NumberAxis versions = new VersionAxis();
    private final XYStepRenderer lines = new XYStepRenderer();
    private final XYPlot plot = new XYPlot(data, versions, new NumberAxis(), lines);
    private final JFreeChart chart = new JFreeChart(plot);
    private final ValueMarker shown = new ValueMarker(0, new Color(0xE0A400), new BasicStroke(1.5f));
    private final ChartPanel view = new View();
    private final JLabel heading = Theme.label("", "font: bold");
    private Sampler.Samples samples = new Sampler.Samples(List.of(), List.of());
    private List<Long> sampled = List.of();
    private boolean sampling;

    CountChart(Timeline timeline, Dialogs dialogs) {
        super(new BorderLayout());
        this.timeline = timeline;
        this.dialogs = dialogs;
        lines.setLegendItemLabelGenerator(
                (dataset, series) -> series < samples.columns().size()
                        ? shortened(samples.columns().get(series).label())
                        : "");
        for (int i = 0; i < COLORS.length; i++) {
            lines.setSeriesPaint(i, new Color(COLORS[i]));
            // Linked columns have the same counts, so every other line is dashed and lets its partner show.
            lines.setSeriesStroke(
                    i,
                    new BasicStroke(
                            2,
                            BasicStroke.CAP_BUTT,
                            BasicStroke.JOIN_ROUND,
                            1,
                            i % 2 == 0 ? new float[] {5, 5} : null,
                            0));
        }
        plot.setDomainPannable(true);
        plot.setOutlineVisible(false);
        // The last label is centred on the end of the axis, and may have seven digits.
        plot.setInsets(new RectangleInsets(4, 8, 4, 30));
        plot.setDomainGridlinesVisible(false);
        plot.addDomainMarker(shown);
        versions.addChangeListener(change -> resample());
        versions.setAutoRangeMinimumSize(4);
        versions.setRangeType(org.jfree.data.RangeType.POSITIVE);
        ((NumberAxis) plot.getRangeAxis()).setRangeType(org.jfree.data.RangeType.POSITIVE);
        plot.getRangeAxis().setAutoRangeMinimumSize(2);
        add(Theme.bar(heading, Theme.quiet(Theme.button("Reset zoom", this::resetZoom))), BorderLayout.NORTH);
        add(view, BorderLayout.CENTER);
        applyTheme();
        addPropertyChangeListener("background", change -> applyTheme());
        timeline.onChange(() -> {
            shown.setValue((double) timeline.shown().version());
            heading.setText(
                    timeline.latest().columns().size() > Sampler.MOST_COLUMNS
                            ? "Checked boxes, in " + Sampler.MOST_COLUMNS + " of the columns"
                            : "Checked boxes, by version");
            resample();
        });
    }

    /** Long names would leave the lines no room. The tooltip has them whole. */
    private static String shortened(String label) {
        return label.length() <= 30 ? label : label.substring(0, 29) + "…";
    }

    private void applyTheme() {
        Color text = UIManager.getColor("Label.foreground");
        Font font = UIManager.getFont("small.font");
        chart.setBackgroundPaint(getBackground());
        plot.setBackgroundPaint(UIManager.getColor("List.background"));
        plot.setRangeGridlinePaint(UIManager.getColor("Component.borderColor"));
        chart.getLegend().setBackgroundPaint(getBackground());
        chart.getLegend().setItemPaint(text);
        chart.getLegend().setItemFont(font);
        for (ValueAxis axis : List.of(versions, plot.getRangeAxis())) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            axis.setTickLabelPaint(text);
            axis.setTickLabelFont(font);
            axis.setAxisLineVisible(false);
        }
    }

    private void resetZoom() {
        view.restoreAutoBounds();
        resample();
    }

    /** One sampling runs at a time, and whatever changed meanwhile is caught up with afterwards. */
    private void resample() {
        Snapshot latest = timeline.latest();
        Range range = versions.isAutoRange() ? new Range(0, (double) latest.version()) : versions.getRange();
        List<Long> wanted =
                List.of((long) range.getLowerBound(), (long) Math.ceil(range.getUpperBound()), latest.version());
        if (!sampling && !wanted.equals(sampled)) {
            sampling = true;
            sampled = wanted;
            CompletableFuture.supplyAsync(() -> sampler.sample(latest, wanted.get(0), wanted.get(1)))
                    .thenAcceptAsync(this::show, SwingUtilities::invokeLater);
        }
    }

    private void show(Sampler.Samples next) {
        samples = next;
        chart.setNotify(false);
        while (data.getSeriesCount() > next.columns().size()) {
            data.removeSeries(data.getSeriesCount() - 1);
        }
        for (int i = 0; i < next.columns().size(); i++) {
            double[][] points = next.series().get(i);
            // One point makes no line, so a log with no event shows its start up to the first tick.
            data.addSeries(
                    i,
                    points[0].length == 1
                            ? new double[][] {{points[0][0], points[0][0] + 1}, {points[1][0], points[1][0]}}
                            : points);
        }
        chart.setNotify(true);
        sampling = false;
        resample();
    }

    void save() {
        dialogs.fileToReplace("Save the chart", "chart", "png")
                .ifPresent(file -> Try.run(
                                () -> WholeFile.write(file, out -> ChartUtils.writeChartAsPNG(out, chart, 1_200, 700)))
                        .onFailure(dialogs::explain));
    }

    /** Zooming out and panning stop at version 0. */
    private static final class VersionAxis extends NumberAxis {
        @Override
        public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
            super.setRange(Range.shift(range, Math.max(0, -range.getLowerBound()), true), turnOffAutoRange, notify);
        }
    }

    /** The wheel and a drag zoom, Ctrl and a drag pan, and a click travels. */
    private final class View extends ChartPanel {
        View() {
            super(chart, 300, 210, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, true, false, false, false, false, true);
            setName("chart");
            setRangeZoomable(false);
            setMouseWheelEnabled(true);
            JPopupMenu menu = new JPopupMenu();
            menu.add(Menus.action("Reset zoom", CountChart.this::resetZoom));
            menu.add(Menus.action("Save as PNG…", CountChart.this::save));
            setPopupMenu(menu);
        }

        private OptionalLong versionAt(MouseEvent mouse) {
            Rectangle2D area = getScreenDataArea();
            long version = Math.round(versions.java2DToValue(mouse.getX(), area, plot.getDomainAxisEdge()));
            return area.contains(mouse.getPoint())
                    ? OptionalLong.of(
                            Math.max(0, Math.min(version, timeline.latest().version())))
                    : OptionalLong.empty();
        }

        @Override
        public void mouseClicked(MouseEvent mouse) {
            if (SwingUtilities.isLeftMouseButton(mouse)) {
                versionAt(mouse).ifPresent(timeline::goTo);
            }
        }

        @Override
        public @Nullable String getToolTipText(MouseEvent mouse) {
            return versionAt(mouse).stream()
                    .mapToObj(timeline.latest()::at)
                    .map(then -> samples.columns().stream()
                            .filter(column -> then.contains(Area.column(column.id())))
                            .map(column -> column.label() + " " + then.count(column.id()))
                            .collect(joining(", ", "Version " + then.version() + ": ", "")))
                    .findFirst()
                    .orElse(null);
        }
    }
}
