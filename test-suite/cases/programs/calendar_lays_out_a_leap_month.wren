//@ rule: calls.named.result, range.iterate.empty
// A date is a count of days from 1 January 2000, a Saturday. Operators give differences and ranges of dates.
class Date {
  construct fromDays(days) {
    _days = days
    _year = 2000
    _month = 1
    while (days >= Date.lengthOf(_year)) {
      days = days - Date.lengthOf(_year)
      _year = _year + 1
    }
    while (days >= Date.lengthOf(_year, _month)) {
      days = days - Date.lengthOf(_year, _month)
      _month = _month + 1
    }
    _day = days + 1
  }

  static [year, month, day] {
    if (day < 1 || day > lengthOf(year, month)) Fiber.abort("no day %(day) in %(month)/%(year)")
    var days = day - 1
    for (earlier in 2000...year) days = days + lengthOf(earlier)
    for (earlier in 1...month) days = days + lengthOf(year, earlier)
    return fromDays(days)
  }
  static isLeap(year) { year % 4 == 0 && year % 100 != 0 || year % 400 == 0 }
  static lengthOf(year) { isLeap(year) ? 366 : 365 }
  static lengthOf(year, month) {
    return month == 2 ? lengthOf(year) - 337 : [4, 6, 9, 11].contains(month) ? 30 : 31
  }

  days { _days }
  day { _day }
  column { (_days + 5) % 7 }
  weekday { "MonTueWedThuFriSatSun"[column * 3...column * 3 + 3] }
  +(count) { Date.fromDays(_days + count) }
  -(other) { other is Date ? _days - other.days : this + -other }
  ...(end) { (_days...end.days).map {|days| Date.fromDays(days) } }
  ..(last) { this...last + 1 }
  toString { "%(weekday) %(_day)/%(_month)/%(_year)" }
}

class Calendar {
  static print(year, month) {
    var first = Date[year, month, 1]
    var cells = [".."] * first.column
    for (date in first...first + Date.lengthOf(year, month)) cells.add("%(100 + date.day)"[1..2])
    while (cells.count % 7 != 0) cells.add("..")
    System.print("Mo Tu We Th Fr Sa Su")
    for (week in 0...cells.count / 7) System.print(cells.skip(week * 7).take(7).join(" "))
  }
}

Calendar.print(2024, 2)
//> Mo Tu We Th Fr Sa Su
//> .. .. .. 01 02 03 04
//> 05 06 07 08 09 10 11
//> 12 13 14 15 16 17 18
//> 19 20 21 22 23 24 25
//> 26 27 28 29 .. .. ..
var eve = Date[2023, 12, 31]
System.print((eve - 1..eve + 1).join(", ")) //> Sat 30/12/2023, Sun 31/12/2023, Mon 1/1/2024
System.print(Date[2025, 1, 1] - eve) //> 367
System.print((1..12).where {|month| Date[2026, month, 13].weekday == "Fri" }.toList) //> [2, 3, 11]
System.print(Fiber.new { Date[2100, 2, 29] }.try()) //> no day 29 in 2/2100
