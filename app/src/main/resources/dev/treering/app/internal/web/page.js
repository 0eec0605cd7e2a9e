// Every view is rendered by the server. This adds uploads, live alerts, keys and links in a diff.
"use strict";

function address(path, parameters) {
  return path + "?" + new URLSearchParams(parameters);
}

function linkDiffRows(diff) {
  const { url, from, to } = diff.dataset;
  for (const row of diff.querySelectorAll(".td-row[data-xid]")) {
    const version = row.classList.contains("td-delete") ? from : to;
    const link = document.createElement("a");
    link.className = "history";
    link.textContent = "history";
    link.href = address("/node", { url, version, xid: row.dataset.xid });
    if (row.classList.contains("td-same")) link.tabIndex = -1;
    row.append(link);
  }
  diff.addEventListener("click", (event) => {
    if (event.target.closest("a") || String(getSelection())) return;
    event.target.closest(".td-row")?.querySelector("a.history")?.click();
  });
}

function followAlerts(status) {
  let stale = false;
  let loading = false;
  // The list is fetched again, so that alerts are drawn, and escaped, in one place only.
  async function refresh() {
    stale = true;
    while (stale && !loading) {
      stale = false;
      loading = true;
      try {
        const page = await (await fetch(location.href)).text();
        const list = new DOMParser().parseFromString(page, "text/html").getElementById("alerts");
        if (list) document.getElementById("alerts").replaceWith(list);
        await new Promise((resume) => setTimeout(resume, 300));
      } finally {
        loading = false;
      }
    }
  }
  const events = new EventSource(status.dataset.stream);
  events.onopen = () => (status.textContent = "● Live");
  events.onerror = () =>
    (status.textContent =
      events.readyState === EventSource.CLOSED ? "○ Not live: reload the page" : "○ Reconnecting");
  events.onmessage = refresh;
  addEventListener("pagehide", () => events.close());
  addEventListener("pageshow", (event) => event.persisted && location.reload());
}

function takeUploads(form) {
  const { file, url, at } = form.elements;
  const error = form.querySelector(".error");
  file.addEventListener("change", () => (url.value ||= file.files[0]?.name ?? ""));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      const response = await fetch(address("/api/versions", { url: url.value, at: at.value }), {
        method: "POST",
        body: file.files[0],
      });
      const answer = await response.json();
      if (!response.ok) throw new Error(answer.detail);
      location.href =
        answer.version === 1
          ? address("/document", { url: url.value })
          : address("/compare", { url: url.value, to: answer.version });
    } catch (failure) {
      error.textContent = failure.message;
      error.hidden = false;
    }
  });
}

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.target.form?.requestSubmit();
  } else if (!event.target.closest("input, textarea, select") && !event.metaKey) {
    [...document.querySelectorAll("[data-key]")].find((a) => a.dataset.key === event.key)?.click();
  }
});

document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.querySelectorAll("#diff").forEach(linkDiffRows);
document.querySelectorAll("#live").forEach(followAlerts);
document.querySelectorAll("#upload").forEach(takeUploads);
