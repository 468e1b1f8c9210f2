//@ rule: lexical.string.form, lexical.interpolation.form, lexical.raw.verbatim
// A translator must quote all of this for its own language, in each kind of literal.
var x = 1
System.print("${x} $x #{x} {x} {0} {{x}} `x` 'x' @x") //> ${x} $x #{x} {x} {0} {{x}} `x` 'x' @x
System.print("${x} $x #{x} {x} {0} {{x}} `x` 'x' %(x)") //> ${x} $x #{x} {x} {0} {{x}} `x` 'x' 1
System.print("%(x) ${x} $x #{x} {x} {0} {{x}} `x` 'x'") //> 1 ${x} $x #{x} {x} {0} {{x}} `x` 'x'
System.print("""${x} $x #{x} {x} {0} {{x}} `x` 'x' @x""") //> ${x} $x #{x} {x} {0} {{x}} `x` 'x' @x
System.print("]] ]=] ??/ ??! ?> </script> \\(x) \\u0041 \%s") //> ]] ]=] ??/ ??! ?> </script> \(x) \u0041 %s
System.print("]] ]=] ??/ ??! ?> %(x) \\(x) \\u0041 \%s") //> ]] ]=] ??/ ??! ?> 1 \(x) \u0041 %s
System.print("""]] ]=] ??/ ??! ?> "# \(x) \u0041 %s""") //> ]] ]=] ??/ ??! ?> "# \(x) \u0041 %s
System.print("$%(x) {%(x)} #%(x) \\%(x) `%(x)`") //> $1 {1} #1 \1 `1`
