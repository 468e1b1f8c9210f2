//@ rule: sequence.join.separator-type
for (separator in [3, null, [","]]) {
  System.print("<" + [].join(separator) + ["solo"].join(separator) + ">")
}
//> <solo>
//> <solo>
//> <solo>
