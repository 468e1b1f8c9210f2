// Tells a whole page from one whose loading was cut short: by Stop, by a lost connection, or by the next navigation.
// Firefox sends DOMContentLoaded to such a page too, though any part of it may be missing, even its body.

function isWhole() {
  return document.getElementById("end-of-page") !== null;
}

// The controls that need scripts show from the start, so that nothing shifts. Part of a page reads as it does without.
document.documentElement.toggleAttribute("data-scripted", true);
document.addEventListener("readystatechange", () => document.documentElement.toggleAttribute("data-scripted", isWhole()));
