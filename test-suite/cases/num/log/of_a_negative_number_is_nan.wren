//@ rule: num.log.natural
for (value in [-1, -1e-300, -1 / 0, 0 / 0]) System.print(value.log.isNan)
//> true
//> true
//> true
//> true
