package org.regelwerk.cli;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** The small window that shows that the application runs, and on which folder. Closing it ends the application. */
final class ApplicationWindow {

    private static final int MARGIN = 14;

    private final Application application;
    private final JFrame frame = new JFrame("Regelwerk");
    private final JTextArea said = new JTextArea(5, 50);
    private final JButton open;
    private final JButton other;
    private boolean serving;

    ApplicationWindow(Application application) {
        this.application = application;
        this.open = button(Text.key("cli.applicationOpen"), () -> inBackground(application::browse));
        this.other = button(Text.key("cli.applicationOtherFolder"), this::choose);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, MARGIN, MARGIN));
        Stream.of(open, other, button(Text.key("cli.applicationQuit"), () -> System.exit(Main.DONE)))
                .forEach(buttons::add);
        said.setEditable(false);
        said.setLineWrap(true);
        said.setWrapStyleWord(true);
        said.setBorder(BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN));
        frame.add(new JScrollPane(said), BorderLayout.CENTER);
        frame.add(buttons, BorderLayout.SOUTH);
        frame.getRootPane().setDefaultButton(open);
        frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        frame.pack();
        frame.setLocationByPlatform(true);
    }

    void start(Path folder) {
        said.setText(application.say(Text.key("cli.applicationStarting")));
        frame.setVisible(true);
        inBackground(() -> {
            serve(folder);
            application.browse();
        });
    }

    private void choose() {
        JFileChooser chooser = new JFileChooser();
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
            Path folder = chooser.getSelectedFile().toPath();
            inBackground(() -> {
                serve(folder);
                application.remember(folder);
                application.browse();
            });
        }
    }

    private void serve(Path folder) {
        application.serve(folder);
        SwingUtilities.invokeLater(() -> {
            serving = true;
            said.setText(application.say(Text.key("cli.applicationKeepsWorkIn")) + "\n" + folder.toAbsolutePath());
        });
    }

    /** Whatever goes wrong is added to the window's text, from where it can be copied. */
    private void inBackground(Runnable work) {
        open.setEnabled(false);
        other.setEnabled(false);
        new Thread(() -> {
                    try {
                        work.run();
                    } catch (RuntimeException e) {
                        SwingUtilities.invokeLater(
                                () -> said.append("\n\n" + Refusal.from(e).message(application.style())));
                    } finally {
                        SwingUtilities.invokeLater(() -> {
                            open.setEnabled(serving);
                            other.setEnabled(true);
                        });
                    }
                })
                .start();
    }

    private JButton button(Text label, Runnable action) {
        JButton button = new JButton(application.say(label));
        button.addActionListener(event -> action.run());
        return button;
    }
}
