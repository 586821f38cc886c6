package org.thinwall.workbench.widgets;

import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.FrameworkUtil;

/** Makes buttons and images. */
public final class Widgets {
    /** The key under which a widget holds the name that tests find it by. */
    public static final String NAME = "org.thinwall.name";

    private static final int SWATCH = 12;

    private Widgets() {}

    public static <T extends Widget> T named(String name, T widget) {
        widget.setData(NAME, name);
        return widget;
    }

    /** A part's content: one column, with a small margin. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(column);
        return column;
    }

    /** A row of some controls, as wide as its column. */
    public static Composite row(Composite column, int controls) {
        Composite row = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(controls).spacing(6, 0).applyTo(row);
        return wide(row);
    }

    /** Lets a control take the width that is left. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Lets a control take the room that is left. */
    public static <T extends Control> T large(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(20, 20).applyTo(control);
        return control;
    }

    public static Button button(Composite parent, String text, String tip, Runnable action) {
        Button button = named(text, new Button(parent, SWT.PUSH));
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem item = named(icon, new ToolItem(bar, SWT.PUSH));
        item.setImage(icon(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** One of this bundle's icons, by its file's name without the ending. */
    public static Image icon(String name) {
        return shared(
                name,
                () -> ImageDescriptor.createFromURL(
                        FrameworkUtil.getBundle(Widgets.class).getEntry("icons/" + name + ".svg")));
    }

    /** A small square of a colour given as 0xRRGGBB. */
    public static Image swatch(int rgb) {
        ImageDataProvider square = zoom ->
                new ImageData(SWATCH * zoom / 100, SWATCH * zoom / 100, 1, new PaletteData(colour(rgb), colour(rgb)));
        return shared(Integer.toHexString(rgb), () -> ImageDescriptor.createFromImageDataProvider(square));
    }

    public static RGB colour(int rgb) {
        return new RGB((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    /** Whether a control has a dark background. */
    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** A number with its thousands parted, the same in every locale. */
    public static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static Image shared(String key, Supplier<ImageDescriptor> maker) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor("org.thinwall." + key) == null) {
            images.put("org.thinwall." + key, maker.get());
        }
        return images.get("org.thinwall." + key);
    }

    /** Puts a text on the clipboard. */
    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
