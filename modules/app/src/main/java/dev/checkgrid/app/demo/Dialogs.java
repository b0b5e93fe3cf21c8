package dev.checkgrid.app.demo;

import static java.util.Objects.requireNonNullElse;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The demo's questions and messages. Their text is never read as HTML, and an error is a sentence. */
record Dialogs(JFrame owner) {
    private static final String TITLE = "Checkgrid";

    void say(String title, String text) {
        JOptionPane.showMessageDialog(owner, paragraph(text), title, JOptionPane.INFORMATION_MESSAGE);
    }

    void complain(String text) {
        JOptionPane.showMessageDialog(owner, paragraph(text), TITLE, JOptionPane.WARNING_MESSAGE);
    }

    void explain(Throwable failure) {
        complain(sentence(failure));
    }

    static String sentence(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return sentence(failure.getCause());
        } else if (failure instanceof FileSystemException file) {
            return file.getFile() + " cannot be used: "
                    + requireNonNullElse(file.getReason(), "it is missing, or access is denied")
                    + ". Check the path and its rights.";
        } else if (failure instanceof OutOfMemoryError) {
            return "This needs more memory than Java was given. Start it again with more, as in java -Xmx4g -jar.";
        }
        return requireNonNullElse(
                failure.getMessage(), "Something unexpected went wrong. What you have done so far is saved.");
    }

    boolean offer(String text, String offer) {
        return choose(text, offer) == 0;
    }

    /** Returns the place of the offer that the user takes. The first is the default, and cancelling gives none of them. */
    int choose(String text, String... offers) {
        Object[] buttons = Stream.concat(Stream.of(offers), Stream.of("Cancel")).toArray();
        return JOptionPane.showOptionDialog(
                owner,
                paragraph(text),
                TITLE,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.WARNING_MESSAGE,
                null,
                buttons,
                offers[0]);
    }

    Optional<String> ask(String title, String start) {
        return Optional.ofNullable((String)
                JOptionPane.showInputDialog(owner, "Name", title, JOptionPane.PLAIN_MESSAGE, null, null, start));
    }

    Optional<String> pick(String question, List<String> names) {
        Object[] quoted = names.stream().map(name -> "“" + name + "”").toArray();
        Object picked =
                JOptionPane.showInputDialog(owner, question, TITLE, JOptionPane.PLAIN_MESSAGE, null, quoted, quoted[0]);
        return Optional.ofNullable(picked).map(name -> names.get(List.of(quoted).indexOf(name)));
    }

    /** Lets the user check any of some things. */
    <T> Optional<List<T>> check(
            String question, String title, List<T> things, Function<T, String> name, Predicate<T> checked) {
        JPanel list = new JPanel(new GridLayout(0, 1));
        List<JCheckBox> boxes = things.stream()
                .map(thing -> {
                    JCheckBox box = new JCheckBox();
                    box.putClientProperty("html.disable", true);
                    box.setText(name.apply(thing));
                    box.setSelected(checked.test(thing));
                    return box;
                })
                .toList();
        boxes.forEach(list::add);
        JScrollPane pane = new JScrollPane(list);
        pane.setPreferredSize(new Dimension(360, Math.min(360, list.getPreferredSize().height + 8)));
        int answer = JOptionPane.showConfirmDialog(
                owner, new Object[] {question, pane}, title, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE);
        return Optional.of(IntStream.range(0, things.size())
                        .filter(i -> boxes.get(i).isSelected())
                        .mapToObj(things::get)
                        .toList())
                .filter(chosen -> answer == JOptionPane.OK_OPTION);
    }

    Optional<Path> fileToOpen(String title, String... endings) {
        JFileChooser chooser = chooser(title, endings);
        return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    /** Adds the first ending if the name has none of them. */
    Optional<Path> fileToSave(String title, Path suggestion, String... endings) {
        JFileChooser chooser = chooser(title, endings);
        chooser.setSelectedFile(suggestion.toFile());
        if (chooser.showSaveDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        String name = chooser.getSelectedFile().getPath();
        boolean ended = Stream.of(endings)
                .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
        return Optional.of(Path.of(ended ? name : name + "." + endings[0]));
    }

    Optional<Path> fileToReplace(String title, String name, String ending) {
        return fileToSave(title, Path.of(name + "." + ending), ending)
                .filter(file -> Files.notExists(file) || offer(file + " already exists.", "Replace it"));
    }

    private static JFileChooser chooser(String title, String... endings) {
        JFileChooser chooser = new JFileChooser();
        chooser.setDialogTitle(title);
        chooser.setFileFilter(new FileNameExtensionFilter(String.join(", ", endings), endings));
        return chooser;
    }

    private static JComponent paragraph(String text) {
        JTextArea area = new JTextArea(text, 0, 44);
        area.setName("paragraph");
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setSize(area.getPreferredSize().width, Short.MAX_VALUE);
        JScrollPane pane = new JScrollPane(area);
        pane.setBorder(null);
        pane.setPreferredSize(new Dimension(area.getWidth() + 16, Math.min(400, area.getPreferredSize().height + 4)));
        return pane;
    }
}
