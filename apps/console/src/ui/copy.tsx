import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { IconButton } from './button.tsx';

export function CopyButton({ text, label }: { readonly text: string; readonly label: string }): ReactNode {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
    } catch {
      // Browsers keep the clipboard from pages served over plain HTTP.
      toast.error('The browser did not allow copying. Select the text and copy it yourself.');
    }
  }
  return (
    <IconButton small icon={copied ? Check : Copy} label={copied ? 'Copied' : label} onClick={() => void copy()} />
  );
}

/** Text that is meant to be copied: a query, a command, a key or a link. */
export function CodeBlock({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  return (
    <div className="overflow-hidden rounded-lg border">
      <div className="flex items-center justify-between border-b py-0.5 pr-1 pl-3 text-xs font-medium text-muted">
        {label}
        <CopyButton text={text} label={`Copy: ${label}`} />
      </div>
      <pre
        role="group"
        aria-label={label}
        tabIndex={0}
        className="max-h-56 overflow-auto bg-sunken p-3 font-mono text-xs leading-5 wrap-anywhere whitespace-pre-wrap -outline-offset-2"
      >
        {text}
      </pre>
    </div>
  );
}
