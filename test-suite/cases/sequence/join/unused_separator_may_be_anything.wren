//@ rule: sequence.join.separator-checked-late
for (separator in [3, null, [","]]) {
  System.print("<" + [].join(separator) + ["solo"].join(separator) + ">")
}
//> <solo>
//> <solo>
//> <solo>
