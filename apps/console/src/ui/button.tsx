import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

const VARIANTS = {
  primary: 'bg-accent text-on-accent hover:brightness-110',
  secondary: 'border border-line-strong bg-surface hover:bg-sunken',
  ghost: 'text-muted hover:bg-sunken hover:text-ink',
  danger: 'bg-bad text-on-accent hover:brightness-110',
};

const BASE =
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors ' +
  'disabled:opacity-50 aria-pressed:bg-accent-soft aria-pressed:text-accent';

interface Look {
  readonly variant?: keyof typeof VARIANTS;
  readonly small?: boolean;
  readonly icon?: LucideIcon;
}

function classes({ variant = 'secondary', small }: Look, className?: string): string {
  return clsx(BASE, VARIANTS[variant], small ? 'h-7 px-2 text-xs' : 'h-8 px-3', className);
}

type ButtonProps = ComponentProps<'button'> & Look & { readonly pending?: boolean };

export function Button({ variant, small, icon, pending, className, children, ...rest }: ButtonProps): ReactNode {
  const Icon = pending ? LoaderCircle : icon;
  return (
    <button
      type="button"
      {...rest}
      disabled={rest.disabled || pending}
      className={classes({ variant, small }, className)}
    >
      {Icon && <Icon className={clsx(small ? 'size-3.5' : 'size-4', pending && 'animate-spin')} />}
      {children}
    </button>
  );
}

export function LinkButton({
  variant,
  small,
  icon: Icon,
  className,
  children,
  ...rest
}: ComponentProps<typeof Link> & Look): ReactNode {
  return (
    <Link {...rest} className={classes({ variant, small }, className)}>
      {Icon && <Icon className={small ? 'size-3.5' : 'size-4'} />}
      {children}
    </Link>
  );
}

type IconButtonProps = ComponentProps<'button'> & Look & { readonly icon: LucideIcon; readonly label: string };

export function IconButton({ variant = 'ghost', small, icon: Icon, label, ...rest }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      {...rest}
      className={clsx(BASE, VARIANTS[variant], small ? 'size-7' : 'size-8', rest.className)}
    >
      <Icon className="size-4" />
    </button>
  );
}
