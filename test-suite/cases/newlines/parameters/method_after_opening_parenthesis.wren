//@ rule: newlines.parameters.skipped
class Scale {
  static double(

      n) { n * 2 }
}
System.print(Scale.double(4)) //> 8
