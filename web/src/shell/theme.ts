// The page follows the system's theme until the user picks one.
const KEY = "parikh.theme";

export function toggleTheme(): void {
  const { style } = document.documentElement;
  const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = dark ? "light" : "dark";
  try {
    localStorage.setItem(KEY, style.colorScheme);
  } catch {
    // Without storage, the choice lasts until the page is closed.
  }
}

try {
  document.documentElement.style.colorScheme = localStorage.getItem(KEY) ?? "";
} catch {
  // Storage is blocked, as in some frames.
}
