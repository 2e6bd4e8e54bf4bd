/** The markup of the docs page. It holds no name and no data: the script puts those in, as text. */
export const PAGE_BODY = `
<header>
  <h1 id="title">Converters</h1>
  <span id="version"></span>
  <a href="openapi.json">openapi.json</a>
</header>
<main>
  <p id="notice" role="status">Loading the converters…</p>
  <form id="form" hidden>
    <div class="card choices">
      <label>Converter <select id="converter"></select></label>
      <label>Direction <select id="direction"></select></label>
      <label id="key-field">API key <input id="key" type="password" autocomplete="off" placeholder="X-API-KEY"></label>
      <code id="route"></code>
    </div>
    <section class="card">
      <div class="bar">
        <h2><label for="payload">Payload</label></h2>
        <select id="content-type" aria-label="Format of the payload"></select>
      </div>
      <textarea id="payload" spellcheck="false" autocapitalize="off" wrap="off"></textarea>
      <div class="bar">
        <button id="send">Convert</button>
        <button id="outline" type="button" class="quiet">Insert an outline</button>
        <span class="hint">Ctrl + Enter converts</span>
      </div>
    </section>
    <section class="card">
      <div class="bar">
        <h2>Result</h2>
        <span id="status" role="status"></span>
        <select id="accept" aria-label="Format of the result"></select>
      </div>
      <div id="outcome" tabindex="0"></div>
    </section>
    <section class="card"><h2>Fields it reads</h2><div id="input-fields" class="fields"></div></section>
    <section class="card"><h2>Fields it gives</h2><div id="output-fields" class="fields"></div></section>
  </form>
</main>`;
