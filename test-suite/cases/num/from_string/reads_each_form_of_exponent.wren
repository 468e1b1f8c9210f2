//@ rule: num.from-string.decimal
var texts = ["15e2", "15e+2", "15e-2", "1.5e0", "-1.5e-01"]
for (text in texts) System.print(Num.fromString(text))
//> 1500
//> 1500
//> 0.15
//> 1.5
//> -0.15
