//@ rule: calls.named.result, string.repeat.zero
// Two ways to break a paragraph into lines, and three ways to set each line. Widths count code points.
class Paragraph {
  construct new(text) { _words = text.split(" ") }
  span(from, to) { _words[from...to].join(" ").count }

  greedy(width) {
    var lines = []
    var start = 0
    for (end in 1.._words.count) {
      if (end == _words.count || span(start, end + 1) > width) {
        lines.add(_words[start...end])
        start = end
      }
    }
    return lines
  }

  // Minimizes the sum of the squared gaps at the ends of all lines but the last.
  even(width) {
    var count = _words.count
    var cost = List.filled(count + 1, 0)
    var lines = List.filled(count + 1, [])
    for (start in count - 1..0) {
      cost[start] = 1 / 0
      for (end in start + 1..count) {
        var gap = width - span(start, end)
        if (gap < 0) break
        var total = cost[end] + (end == count ? 0 : gap * gap)
        if (total < cost[start]) {
          cost[start] = total
          lines[start] = [_words[start...end]] + lines[end]
        }
      }
    }
    return lines[0]
  }
}

class Setter {
  static left(words, spare) { words.join(" ") + " " * spare }
  static centred(words, spare) { " " * (spare >> 1) + left(words, spare - (spare >> 1)) }
  static justified(words, spare) {
    var gaps = words.count - 1
    if (gaps == 0) return left(words, spare)
    var extra = (spare / gaps).ceil
    return words[0] + " " * (1 + extra) + justified(words[1..-1], spare - extra)
  }
  static frame(lines, width, set) {
    for (words in lines) System.print("|" + set.call(words, width - words.join(" ").count) + "|")
  }
}

var notice = Paragraph.new("the café by the quay is shut on wet days")
Setter.frame(notice.greedy(14), 14) {|words, spare| Setter.justified(words, spare) }
//> |the   café  by|
//> |the   quay  is|
//> |shut   on  wet|
//> |days          |

var rhyme = Paragraph.new("row it to shore")
Setter.frame(rhyme.greedy(6), 6) {|words, spare| Setter.left(words, spare) }
//> |row it|
//> |to    |
//> |shore |
Setter.frame(rhyme.even(6), 6) {|words, spare| Setter.centred(words, spare) }
//> | row  |
//> |it to |
//> |shore |
