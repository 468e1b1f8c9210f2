//@ rule: num.to-string.scientific
for (element in [3e-9, 3e-10, 3e-99, 3e-100]) System.print(element)
//> 3e-09
//> 3e-10
//> 3e-99
//> 3e-100
for (element in [3e20, 3e99, 3e100]) System.print(element)
//> 3e+20
//> 3e+99
//> 3e+100
