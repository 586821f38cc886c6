package org.thinwall.workbench.widgets;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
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

    /** A row of any controls, which goes on in a second line if its column is too narrow. */
    public static Composite wrappingRow(Composite column) {
        Composite row = new Composite(column, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(row);
        return wide(row);
    }

    /** A control with a label before it. The two stay together in a row that wraps. */
    public static <T extends Control> T labelled(
            Composite row, String label, String tip, Function<Composite, T> maker) {
        Composite pair = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
        new Label(pair, SWT.NONE).setText(label);
        T control = named(label, maker.apply(pair));
        control.setToolTipText(tip);
        return control;
    }

    /** A field for a number, as wide as some digits. Its parent has a grid layout. */
    public static Text numberField(Composite parent, int digits) {
        Text field = new Text(parent, SWT.BORDER | SWT.SINGLE);
        GC measure = new GC(field);
        GridDataFactory.swtDefaults()
                .hint(measure.textExtent("0".repeat(digits)).x, SWT.DEFAULT)
                .applyTo(field);
        measure.dispose();
        return field;
    }

    /** A list to choose from, with its first item chosen. */
    public static Combo choice(Composite parent, Collection<String> items) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    public static Spinner counter(Composite parent, int value, int most) {
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setValues(value, 1, most, 0, 1, 5);
        return spinner;
    }

    public static Button checkBox(Composite parent, String text, String tip) {
        Button box = named(text, new Button(parent, SWT.CHECK));
        box.setText(text);
        box.setToolTipText(tip);
        return box;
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

    /** Shows or hides a control in a grid layout. A hidden one takes no room. */
    public static void setShown(Control control, boolean shown) {
        if (control.getLayoutData() instanceof GridData data && data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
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

    /** Has the display's thread do something, from any thread. Nothing is done once the window has been closed. */
    public static void later(Display display, Runnable work) {
        try {
            display.asyncExec(work);
        } catch (SWTException e) {
            // Asking first would not do: the display can be disposed between the question and the call.
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    /** Puts a text on the clipboard. */
    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
