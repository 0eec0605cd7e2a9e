package dev.treering.deploy.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One command's help as a page for {@code man}. */
record ManPage(CommandSpec command, String release, LocalDate date) {
  private static final String CONVENTIONS =
      """
      .SH ENVIRONMENT
      .TP
      .B TREERING_DATA, TREERING_SERVER, TREERING_TOKEN
      The defaults of \\-\\-data, \\-\\-server and \\-\\-token.
      .TP
      .B JAVA_HOME, JAVA_OPTS
      The Java to run, and options for it.
      .TP
      .B NO_COLOR
      Turns colour off.
      .TP
      .B TREERING_DEBUG
      Adds a stack trace to errors.
      .SH EXIT STATUS
      0 for success; 1 if changes, conflicts, bad versions or damage were found; 2 for trouble.
      """;

  String name() {
    return command.qualifiedName("-");
  }

  String roff() {
    String[] description = command.usageMessage().description();
    CommandSpec parent = command.parent();
    return ".TH %s 1 %s \"Treering %s\" \"Treering Manual\"\n"
            .formatted(name().toUpperCase(Locale.ROOT), date, release)
        + section("NAME", text(name() + " - " + description[0].formatted()))
        + section("SYNOPSIS", text(synopsis()))
        + section("DESCRIPTION", helpText(description))
        + section("COMMANDS", subcommands())
        + section("ARGUMENTS", arguments(command.positionalParameters()))
        + section("OPTIONS", arguments(command.options()))
        + section("EXAMPLES", examples())
        + (parent == null ? CONVENTIONS : section("SEE ALSO", reference(parent)));
  }

  private String synopsis() {
    if (!command.subcommands().isEmpty()) {
      return command.qualifiedName() + " COMMAND [OPTIONS]";
    }
    return new Help(command, Help.defaultColorScheme(Help.Ansi.OFF)).abbreviatedSynopsis().strip();
  }

  private String subcommands() {
    StringBuilder list = new StringBuilder();
    for (CommandLine subcommand : command.subcommands().values()) {
      CommandSpec spec = subcommand.getCommandSpec();
      list.append(".TP\n" + reference(spec) + helpText(spec.usageMessage().description()[0]));
    }
    return list.toString();
  }

  private String examples() {
    String[] lines = command.usageMessage().footer();
    return lines.length == 0 ? "" : ".nf\n" + helpText(lines) + ".fi\n";
  }

  private static String arguments(List<? extends ArgSpec> arguments) {
    StringBuilder list = new StringBuilder();
    for (ArgSpec argument : arguments) {
      if (!argument.hidden()) {
        list.append(".TP\n.B " + text(term(argument)) + helpText(argument.description()));
      }
    }
    return list.toString();
  }

  private static String term(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      return String.join(", ", option.names()) + value;
    }
    return argument.paramLabel();
  }

  private static String reference(CommandSpec other) {
    return ".BR " + text(other.qualifiedName("-") + " (1)");
  }

  private static String section(String title, String body) {
    return body.isEmpty() ? "" : ".SH " + title + "\n" + body;
  }

  /** Help is written as format strings, with a percent sign doubled. */
  private static String helpText(String... lines) {
    return text(String.join("\n", lines).formatted());
  }

  /** Spells text so that roff prints it as it is, and an example can be pasted into a shell. */
  private static String text(String plain) {
    return plain
            .replace("\\", "\\e")
            .replace("-", "\\-")
            .replace("'", "\\(aq")
            .replace("`", "\\(ga")
            .replace("~", "\\(ti")
            .replace("^", "\\(ha")
            .replaceAll("(?m)^\\.", "\\\\&.")
        + "\n";
  }
}
