package org.beerpath.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws query time against index size as SVG, with time on a logarithmic axis. */
final class TradeOffPlot {
  private static final int LEFT = 70;
  private static final int RIGHT = 610;
  private static final int TOP = 40;
  private static final int BOTTOM = 300;
  private static final int MAX_MEGABYTES = 300;
  private static final List<String> DECADES = List.of("0.1 µs", "1 µs", "10 µs", "100 µs");

  record Point(double megabytes, double nanos) {}

  private final StringBuilder svg = new StringBuilder();

  private TradeOffPlot() {}

  static String of(String title, List<Point> points) {
    TradeOffPlot plot = new TradeOffPlot();
    plot.add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 350' width='640'");
    plot.add("  font-family='sans-serif' font-size='13' text-anchor='middle'>");
    plot.add("<rect width='640' height='350' fill='#fff'/>");
    plot.text(340, 22, title);
    plot.axes();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      Point last = points.get(Math.max(0, i - 1));
      plot.line(x(last.megabytes), y(last.nanos), x(point.megabytes), y(point.nanos), "#b45309");
      plot.add(
          "<circle cx='"
              + x(point.megabytes)
              + "' cy='"
              + y(point.nanos)
              + "' r='4' fill='#b45309'/>");
    }
    return plot.svg + "</svg>\n";
  }

  private void axes() {
    for (int i = 0; i < DECADES.size(); i++) {
      long y = y(Math.pow(10, i + 2));
      line(LEFT, y, RIGHT, y, "#ddd");
      text(LEFT - 32, y + 4, DECADES.get(i));
    }
    for (int megabytes = 0; megabytes <= MAX_MEGABYTES; megabytes += 50) {
      line(x(megabytes), TOP, x(megabytes), BOTTOM, "#ddd");
      text(x(megabytes), BOTTOM + 18, Integer.toString(megabytes));
    }
    text(340, BOTTOM + 40, "index, MB");
  }

  private static long x(double megabytes) {
    return Math.round(LEFT + (RIGHT - LEFT) * megabytes / MAX_MEGABYTES);
  }

  private static long y(double nanos) {
    return Math.round(BOTTOM - (BOTTOM - TOP) * (Math.log10(nanos) - 2) / (DECADES.size() - 1));
  }

  private void line(long x1, long y1, long x2, long y2, String colour) {
    add(String.format(Locale.ROOT, "<path d='M%d %dL%d %d' stroke='%s'/>", x1, y1, x2, y2, colour));
  }

  private void text(long x, long y, String words) {
    add("<text x='" + x + "' y='" + y + "'>" + words + "</text>");
  }

  private void add(String line) {
    svg.append(line).append('\n');
  }
}
