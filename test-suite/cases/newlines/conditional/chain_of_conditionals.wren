//@ rule: newlines.conditional.after-marks
for (wind in [2, 6, 11]) {
  System.print(wind < 4 ?
    "light" :
    wind < 8 ?
      "fresh" :
      "storm")
}
//> light
//> fresh
//> storm
