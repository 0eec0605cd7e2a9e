package dev.treering.diff.internal.delta.form;

import dev.treering.diff.internal.delta.Fragment;
import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.delta.Replacement;
import dev.treering.diff.internal.delta.ValueChange;
import dev.treering.diff.internal.delta.ValueChange.Shape;
import dev.treering.diff.internal.script.Script;
import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.XidMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The operations of one delta in the binary form.
 *
 * <pre>
 * operations  = count, (head, signed distance from the XID before, body)*
 * head        = kind, + 8 if quiet, + 16 if written out or an attribute
 * 0 insert,
 * 1 delete    = place, XID-map, inherited declarations (a word), value
 * 2 move      = place, place                 place = parent's XID, position
 * 3 rename    = name, name                   name  = word, word (namespace, as written)
 * 4 whole, 5 added, 6 removed value = [name], replacement
 * 7 spans     = [name], count, (position, replacement)*
 * replacement = prefix, old core, new core, suffix
 * word        = 0, string | its number among the words so far, from 1
 * </pre>
 *
 * <p>Cores and subtrees are {@linkplain BinaryValues values}.
 */
final class BinaryOperations {
  private static final int INSERT = 0;
  private static final int DELETE = 1;
  private static final int MOVE = 2;
  private static final int RENAME = 3;
  private static final int UPDATE = 4;
  private static final int QUIET = 8;
  private static final int MARKED = 16;
  private static final List<Shape> SHAPES =
      List.of(Shape.WHOLE, Shape.ADDED, Shape.REMOVED, Shape.SPANS);

  private final BinaryValues oldValues;
  private final BinaryValues newValues;
  private final Map<String, Integer> wordNumbers = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private int lastXid;

  BinaryOperations(Script<byte[]> bytes) {
    oldValues = new BinaryValues(bytes.backward());
    newValues = new BinaryValues(bytes.forward());
  }

  void write(List<Operation> operations, ByteSink out) {
    out.writeVarint(operations.size());
    for (Operation operation : operations) {
      if (operation instanceof Operation.Insert insert) {
        writeHead(INSERT, insert.fragment().written(), insert, out);
        writeSubtree(insert.place(), insert.fragment(), newValues, out);
      } else if (operation instanceof Operation.Delete delete) {
        writeHead(DELETE, delete.fragment().written(), delete, out);
        writeSubtree(delete.place(), delete.fragment(), oldValues, out);
      } else if (operation instanceof Operation.Move move) {
        writeHead(MOVE, false, move, out);
        writePlace(move.from(), out);
        writePlace(move.to(), out);
      } else if (operation instanceof Operation.Rename rename) {
        writeHead(RENAME, false, rename, out);
        writeName(rename.oldName(), out);
        writeName(rename.newName(), out);
      } else if (operation instanceof Operation.Update update) {
        writeUpdate(update, out);
      }
    }
  }

  List<Operation> read(ByteSource in) {
    List<Operation> operations = new ArrayList<>();
    for (int count = in.readCount(); count > 0; count--) {
      int head = in.read();
      boolean quiet = (head & QUIET) != 0;
      boolean marked = (head & MARKED) != 0;
      lastXid += in.readSigned();
      if (lastXid < 0 || head >= 2 * MARKED) {
        throw ByteSource.damaged("an operation is not one that deltas have");
      }
      int kind = head % QUIET;
      operations.add(
          switch (kind) {
            case INSERT ->
                new Operation.Insert(
                    lastXid, readPlace(in), readFragment(marked, newValues, in), quiet);
            case DELETE ->
                new Operation.Delete(
                    lastXid, readPlace(in), readFragment(marked, oldValues, in), quiet);
            case MOVE -> new Operation.Move(lastXid, readPlace(in), readPlace(in), quiet);
            case RENAME -> new Operation.Rename(lastXid, readName(in), readName(in), quiet);
            default ->
                new Operation.Update(
                    lastXid,
                    marked ? readName(in) : null,
                    readChange(SHAPES.get(kind - UPDATE), in),
                    quiet);
          });
    }
    return operations;
  }

  private void writeHead(int kind, boolean marked, Operation operation, ByteSink out) {
    out.write(kind | (operation.quiet() ? QUIET : 0) | (marked ? MARKED : 0));
    out.writeSigned(operation.xid() - lastXid);
    lastXid = operation.xid();
  }

  private void writeSubtree(Place place, Fragment fragment, BinaryValues values, ByteSink out) {
    writePlace(place, out);
    fragment.xids().write(out);
    writeWord(fragment.inherited(), out);
    values.write(fragment.text(), fragment.at(), out);
  }

  private Fragment readFragment(boolean written, BinaryValues values, ByteSource in) {
    XidMap xids = XidMap.read(in);
    String inherited = readWord(in);
    BinaryValues.Value text = values.read(in);
    return new Fragment(xids, text.text(), inherited, written, text.at());
  }

  private void writeUpdate(Operation.Update update, ByteSink out) {
    ValueChange change = update.value();
    Name attribute = update.attribute();
    writeHead(UPDATE + SHAPES.indexOf(change.shape()), attribute != null, update, out);
    if (attribute != null) {
      writeName(attribute, out);
    }
    if (!change.isWhole()) {
      out.writeVarint(change.replacements().size());
    }
    for (Replacement replacement : change.replacements()) {
      if (!change.isWhole()) {
        out.writeVarint(replacement.position());
      }
      Replacement.Cores cores = replacement.cores();
      out.writeString(cores.prefix());
      oldValues.write(cores.oldCore(), replacement.oldAt(), out);
      newValues.write(cores.newCore(), replacement.newAt(), out);
      out.writeString(cores.suffix());
    }
  }

  private ValueChange readChange(Shape shape, ByteSource in) {
    List<Replacement> replacements = new ArrayList<>(1);
    for (int count = shape == Shape.SPANS ? in.readCount() : 1; count > 0; count--) {
      int position = shape == Shape.SPANS ? in.readVarint() : 0;
      String prefix = in.readString();
      BinaryValues.Value old = oldValues.read(in);
      BinaryValues.Value next = newValues.read(in);
      String suffix = in.readString();
      replacements.add(
          new Replacement(
              position,
              prefix + old.text() + suffix,
              prefix + next.text() + suffix,
              old.at(),
              next.at()));
    }
    return new ValueChange(shape, replacements);
  }

  private static void writePlace(Place place, ByteSink out) {
    out.writeVarint(place.parent());
    out.writeVarint(place.position());
  }

  private static Place readPlace(ByteSource in) {
    return new Place(in.readVarint(), in.readVarint());
  }

  private void writeName(Name name, ByteSink out) {
    writeWord(name.uri(), out);
    writeWord(name.qualified(), out);
  }

  private Name readName(ByteSource in) {
    return Name.of(readWord(in), readWord(in));
  }

  private void writeWord(String word, ByteSink out) {
    Integer number = wordNumbers.putIfAbsent(word, wordNumbers.size() + 1);
    out.writeVarint(number == null ? 0 : number);
    if (number == null) {
      out.writeString(word);
    }
  }

  private String readWord(ByteSource in) {
    int number = in.readVarint();
    if (number == 0) {
      words.add(in.readString());
    } else if (number > words.size()) {
      throw ByteSource.damaged("it refers to a name that it has not given");
    }
    return words.get(number == 0 ? words.size() - 1 : number - 1);
  }
}
