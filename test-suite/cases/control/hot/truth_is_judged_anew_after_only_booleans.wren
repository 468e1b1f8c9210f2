//@ rule: control.truth.false-values, control.truth.true-values
var judge = Fn.new {|value|
  var verdict = value ? "t" : "f"
  if (!value) verdict = verdict + "n"
  return verdict + ((value && "a") || "o")
}
for (i in 1..20000) judge.call(i % 2 == 0)
System.print([null, 0, "", [], 0 / 0, false].map {|value| judge.call(value) }.join(" ")) //> fno ta ta ta ta fno
