import type { ColumnChoices } from '../import/options.ts';
import type { Remarks } from '../import/report.ts';

/** What a reader may need besides the bytes. */
export interface Opening {
  readonly forMobiles: boolean;
  readonly remarks: Remarks;
  /** Headers that the user named, which help to find the header row. */
  readonly choices?: ColumnChoices;
  readonly encoding?: string;
  readonly sheet?: string;
  /** Hears of a workbook's sheets, even if none can be read. */
  readonly onSheets?: (titles: readonly string[]) => void;
}
