//@ rule: values.interpolation.scope
class Nest {
  static of(n) { n == 0 ? "*" : "%(n)<%(of(n - 1))>%(n)" }
}
System.print(Nest.of(2)) //> 2<1<*>1>2
