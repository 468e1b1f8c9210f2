//@ rule: calls.named.result, num.from-string.other-spellings
// Free time is a set of half-open ranges of minutes, combined with the bitwise operators.
class Hours {
  construct new(spans) { _spans = spans }
  static minutes(text) { Num.fromString(text[0..1]) * 60 + Num.fromString(text[3..4]) }
  static clock(minutes) { [(minutes / 60).floor, minutes % 60].map {|n| n < 10 ? "0%(n)" : n }.join(":") }
  static [text] {
    var spans = text.split(" ").map {|span| minutes(span[0..4])...minutes(span[6..-1]) }
    return new(spans.toList)
  }
  spans { _spans }

  ~ {
    var gaps = []
    var start = 0
    for (span in _spans + [1440...1440]) {
      if (span.from > start) gaps.add(start...span.from)
      start = span.to
    }
    return Hours.new(gaps)
  }

  &(other) {
    var shared = []
    for (mine in _spans) {
      for (theirs in other.spans) {
        var from = mine.from > theirs.from ? mine.from : theirs.from
        var to = mine.to < theirs.to ? mine.to : theirs.to
        if (from < to) shared.add(from...to)
      }
    }
    return Hours.new(shared)
  }

  |(other) { ~(~this & ~other) }
  -(other) { this & ~other }
  ^(other) { this - other | other - this }
  <=(other) { (this - other).spans.isEmpty }
  ==(other) { this <= other && other <= this }

  total { _spans.reduce(0) {|sum, span| sum + span.to - span.from } }
  lasting(minutes) { Hours.new(_spans.where {|span| span.to - span.from >= minutes }.toList) }
  toString { _spans.map {|span| Hours.clock(span.from) + "-" + Hours.clock(span.to) }.join(" ") }
}

var office = Hours["09:00-17:00"]
var asha = Hours["08:30-10:00 12:00-13:00 15:00-15:30"]
var bram = Hours["09:30-11:15 13:00-14:30"]

System.print(asha | bram) //> 08:30-11:15 12:00-14:30 15:00-15:30
System.print(asha & bram) //> 09:30-10:00
var free = office & ~asha & ~bram
System.print(free) //> 11:15-12:00 14:30-15:00 15:30-17:00
System.print(free.lasting(45)) //> 11:15-12:00 15:30-17:00
System.print([free.total, (asha ^ bram).total]) //> [165, 315]
System.print([asha <= office, bram <= office]) //> [false, true]
System.print(office - asha - bram == office & ~(asha | bram)) //> true
System.print(~office) //> 00:00-09:00 17:00-24:00
