import './strips.css';
import type { JSX } from 'preact';
import { Docking } from './docking';
import { StatusStrip } from './status-strip';
import { ToolStrip } from './tool-strip';

export function App(): JSX.Element {
  return (
    <>
      <ToolStrip />
      <Docking />
      <StatusStrip />
    </>
  );
}
