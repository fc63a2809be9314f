package exitwise.ui;

import exitwise.ui.shell.Command;
import exitwise.ui.shell.Shell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu bar. Entries come in groups, to which features add until it is {@linkplain #build built}. */
final class Menus {
    private final MenuBar bar = new MenuBar();
    private final Map<Shell.Section, List<MenuItem>> added = new EnumMap<>(Shell.Section.class);

    MenuBar bar() {
        return bar;
    }

    void add(Shell.Section section, Command... commands) {
        List<MenuItem> items = added(section);
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        Arrays.stream(commands).map(Command::menuItem).forEach(items::add);
    }

    void build() {
        for (Shell.Section section : Shell.Section.values()) {
            Menu menu = new Menu(section.name());
            menu.getItems().addAll(added(section));
            bar.getMenus().add(menu);
        }
    }

    private List<MenuItem> added(Shell.Section section) {
        return added.computeIfAbsent(section, unused -> new ArrayList<>());
    }
}
