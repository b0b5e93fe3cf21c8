import { type DetailedHTMLProps, type HTMLAttributes, useState } from "react";
import { createRoot } from "react-dom/client";
import type { CheckGridElement } from "../main/resources/dev/checkgrid/web/element/check-grid-types.js";

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "check-grid": DetailedHTMLProps<HTMLAttributes<CheckGridElement>, CheckGridElement> & {
        src: string;
        name?: string;
        value?: string;
        onchange?: (event: Event) => void;
      };
    }
  }
}

/** React 19 sets the element's properties, and so keeps its value as it keeps that of an input. */
function SettingsPage() {
  const [value, setValue] = useState("on:News/Mail");
  return (
    <main>
      <h1>Notifications</h1>
      <check-grid
        src="/grid"
        name="channels"
        value={value}
        onchange={(event) => setValue((event.target as CheckGridElement).value ?? value)}
      />
      <output>{value}</output>
      <button type="button" onClick={() => setValue("on:")}>
        Turn all off
      </button>
    </main>
  );
}

createRoot(document.body.appendChild(document.createElement("div"))).render(<SettingsPage />);
