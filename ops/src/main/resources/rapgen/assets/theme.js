// Not a module: it must run before the page is first drawn, or the wrong theme would flash.
document.documentElement.dataset.theme = localStorage.getItem("theme") ?? "";

// The server shows times in the reader's zone from the next page on.
document.cookie = `rapgen-zone=${Intl.DateTimeFormat().resolvedOptions().timeZone}; path=/; max-age=31536000; samesite=lax`;

addEventListener("click", (event) => {
  if (event.target.id === "theme") {
    const root = document.documentElement.dataset;
    const dark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    root.theme = dark ? "light" : "dark";
    localStorage.setItem("theme", root.theme);
  }
});
