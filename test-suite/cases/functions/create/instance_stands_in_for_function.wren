//@ rule: functions.create.stand-in
class Scale {
  construct by(factor) { _factor = factor }
  call(n) { n * _factor }
}
System.print([1, 2].map(Scale.by(5)).toList) //> [5, 10]
