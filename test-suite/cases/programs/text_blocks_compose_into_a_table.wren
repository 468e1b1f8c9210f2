//@ rule: calls.named.result, string.repeat.zero
// Rectangles of text are put side by side with | and stacked with /.
class Block {
  construct new(lines) { _lines = lines }
  static text(value) { new("%(value)".split("\n")) }
  lines { _lines }
  height { _lines.count }
  width { _lines.reduce(0) {|widest, line| line.count > widest ? line.count : widest } }
  [row] { row < height ? _lines[row] : "" }

  fit(width) { fit(width, false) }
  fit(width, toRight) {
    return Block.new(_lines.map {|line|
      var padding = " " * (width - line.count)
      return toRight ? padding + line : line + padding
    }.toList)
  }
  |(right) {
    var rows = 0...(height > right.height ? height : right.height)
    return Block.new(rows.map {|row| this[row] + " " * (width - this[row].count) + right[row] }.toList)
  }
  /(below) { Block.new(_lines + below.lines) }
  *(times) { Block.new(_lines * times) }
  boxed {
    var edge = Block.text("+" + "-" * width + "+")
    var side = Block.text("|") * height
    return edge / (side | this | side) / edge
  }
  toString { _lines.join("\n") }
}

class Money {
  construct pence(amount) { _amount = amount }
  toString {
    var digits = "%((_amount.abs / 100).floor)"
    var tail = "." + "%(100 + _amount.abs % 100)"[1..2]
    while (digits.count > 3) {
      tail = "," + digits[-3..-1] + tail
      digits = digits[0...-3]
    }
    return (_amount < 0 ? "-£" : "£") + digits + tail
  }
}

class Table {
  construct new(rows) { _rows = rows }
  column(title, toRight, pick) {
    var body = _rows.map {|row| Block.text(pick.call(row)) }.reduce {|above, below| above / below }
    var width = (Block.text(title) / body).width
    var column = (Block.text(title) / Block.text("=" * width) / body).fit(width, toRight)
    _block = _block ? _block | Block.text(" : ") * column.height | column : column
    return this
  }
  toString { _block.boxed.toString }
}

var table = Table.new([["hull", 1, 123456700], ["oars", 12, 4505], ["trade-in", 1, -99]])
table.column("part", false) {|row| row[0] }
table.column("qty", true) {|row| row[1] }
table.column("cost", true) {|row| Money.pence(row[1] * row[2]) }
System.print(table)
//> +------------------------------+
//> |part     : qty :          cost|
//> |======== : === : =============|
//> |hull     :   1 : £1,234,567.00|
//> |oars     :  12 :       £540.60|
//> |trade-in :   1 :        -£0.99|
//> +------------------------------+

System.print((Block.text("a").boxed | Block.text("bc") / Block.text("d").fit(2)).boxed)
//> +-----+
//> |+-+bc|
//> ||a|d |
//> |+-+  |
//> +-----+
