//@ rule: calls.named.result, string.iterate.sequence
// Regular expressions built from overloaded operators, and matched with continuations.
class Pattern {
  construct new(step) { _step = step }
  at(text, index, rest) { _step.call(text, index, rest) }

  static oneOf(chars) {
    return new {|text, i, rest| i < text.count && chars.contains(text[i]) && rest.call(i + 1) }
  }
  static empty { new {|text, i, rest| rest.call(i) } }
  static word(chars) { chars.reduce(empty) {|pattern, char| pattern + oneOf(char) } }

  +(next) { Pattern.new {|text, i, rest| at(text, i) {|j| next.at(text, j, rest) } } }
  |(other) { Pattern.new {|text, i, rest| at(text, i, rest) || other.at(text, i, rest) } }
  *(times) { times == 0 ? Pattern.empty : this + this * (times - 1) }
  ~ { this | Pattern.empty }
  ! { Pattern.new {|text, i, rest| !at(text, i) {|j| true } && rest.call(i) } }
  many {
    return Pattern.new {|text, i, rest|
      return at(text, i) {|j| j > i && many.at(text, j, rest) } || rest.call(i)
    }
  }
  some { this + many }

  matches(text) { at(text, 0) {|end| end == text.count } }
  findAll(text) {
    var found = []
    var start = 0
    while (start < text.count) {
      var end = at(text, start) {|j| j > start && j }
      if (end) found.add(text[start...end])
      start = end || start + 1
    }
    return found
  }
}

var digit = Pattern.oneOf("0123456789")
var letter = Pattern.oneOf("abcdefghijklmnopqrstuvwxyz")
var number = ~Pattern.word("-") + digit.some + ~(Pattern.word(".") + digit.some)
var time = digit * 2 + Pattern.word(":") + digit * 2 | Pattern.word("noon")
var gerund = letter.some + Pattern.word("ing")
var name = !Pattern.word("tmp") + letter + (letter | digit).many

var keep = Fn.new {|pattern, texts| System.print(texts.where {|text| pattern.matches(text) }.toList) }
keep.call(number, ["12", "-0.5", "3.", "-", "1.2.3"]) //> [12, -0.5]
keep.call(time, ["09:30", "9:30", "noon", "09:noon"]) //> [09:30, noon]
keep.call(gerund, ["singing", "ing", "kings", "bring"]) //> [singing, bring]
keep.call(name, ["x1", "1x", "tmp2", "tm"]) //> [x1, tm]
System.print(number.findAll("from -4.5 to 17, by 0.25.")) //> [-4.5, 17, 0.25]
System.print(gerund.findAll("a ringing thing sings")) //> [ringing, thing, sing]
