import type { JSX } from 'preact';

/** A codicon. Without a label it is decoration. */
export function Icon({ name, label }: { name: string; label?: string }): JSX.Element {
  const className = `codicon codicon-${name}`;
  return label ? <i class={className} role="img" aria-label={label} /> : <i class={className} aria-hidden="true" />;
}

/** The cross on a tab. It is for the mouse only, as a tab may not hold a control; the keyboard has commands. */
export function CloseMark({ onClose }: { onClose: () => void }): JSX.Element {
  const keepFromTab = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <i
      class="close-mark codicon codicon-close"
      aria-hidden="true"
      title="Close"
      onPointerDown={keepFromTab}
      onClick={(event) => {
        keepFromTab(event);
        onClose();
      }}
    />
  );
}

interface IconButtonProps {
  readonly icon: string;
  readonly label: string;
  readonly pressed?: boolean;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, pressed, onClick }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="tool-button" aria-label={label} title={label} aria-pressed={pressed} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
