package exitwise.drawing.poster;

import exitwise.drawing.map.Legend;
import exitwise.drawing.map.Picture;
import exitwise.drawing.map.ScaleBar;
import exitwise.drawing.map.Scene;
import exitwise.drawing.style.Look;

/** The legend and the scale bar beneath a map, over a rule. They take the same height at any zoom. */
final class MapLegend {
    private MapLegend() {}

    static void addTo(TextColumn column, Picture picture, Scene map, Look look) {
        boolean toScale = picture.metresPerUnit().isPresent();
        double legendWidth = column.width() - (toScale ? ScaleBar.WIDTH + 20 : 0);
        Legend legend = new Legend(map, 1, legendWidth);
        column.skip(Math.max(ScaleBar.HEIGHT, new Legend(picture.closeUp(1, 1, look), 1, legendWidth).height()));
        legend.addTo(column.shapes(), column.left(), column.y() - legend.height());
        if (toScale) {
            ScaleBar.addTo(column.shapes(), map, 1, column.left() + column.width(), column.y() - 2);
        }
        column.skip(8);
        column.rule();
        column.skip(12);
    }
}
