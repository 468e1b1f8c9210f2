//@ rule: calls.named.result, control.iterator.end
// A character-level CSV reader that hands over one row at a time, and a report built from its rows.
class Csv is Sequence {
  construct new(text) { _text = text }

  scan() {
    var row = []
    var cell = ""
    var quoted = false
    var previous = ""
    for (char in _text) {
      if (char == "\"") {
        if (!quoted && previous == "\"") cell = cell + char
        quoted = !quoted
      } else if (quoted || !",\n".contains(char)) {
        cell = cell + char
      } else {
        row.add(cell)
        cell = ""
        if (char == "\n") {
          Fiber.yield(row)
          row = []
        }
      }
      previous = char
    }
  }

  iterate(cursor) {
    cursor = cursor || [Fiber.new { scan() }, null]
    cursor[1] = cursor[0].call()
    return cursor[1] && cursor
  }
  iteratorValue(cursor) { cursor[1] }
}

var sales = Csv.new([
  "item,town,sold",
  "\"rope, tarred\",Wick,12",
  "\"6\"\" nails\",Tain,40",
  "crème,Wick,3",
  "\"two\nlines\",Tain,",
  ""
].join("\n"))

System.print(sales.count) //> 5
System.print(sales.all {|row| row.count == 3 }) //> true
for (row in sales.skip(1)) System.print(row[0].replace("\n", "/"))
//> rope, tarred
//> 6" nails
//> crème
//> two/lines

var totals = {}
for (row in sales.skip(1).where {|row| row[2] != "" }) {
  totals[row[1]] = (totals[row[1]] || 0) + Num.fromString(row[2])
}
System.print([totals["Wick"], totals["Tain"], totals.count]) //> [15, 40, 2]
