//@ rule: functions.create.stand-in
class Scale {
  construct by(factor) { _factor = factor }
  call(n) { n * _factor }
}
for (element in [1, 2].map(Scale.by(5))) System.print(element)
//> 5
//> 10
