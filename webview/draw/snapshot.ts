/** The picture as it is on screen, as PNG in base64. Waits until it is fully drawn. */
export async function snapshot(stage: HTMLElement): Promise<string> {
  while (stage.dataset.drawn !== 'true') await new Promise(requestAnimationFrame);
  const [width, height] = [stage.clientWidth, stage.clientHeight].map((size) => Math.ceil(size * devicePixelRatio));
  const ctx = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  ctx.fillStyle = getComputedStyle(document.body).getPropertyValue('--vscode-editor-background');
  ctx.fillRect(0, 0, width, height);
  for (const canvas of stage.querySelectorAll<HTMLCanvasElement>('canvas:not([hidden])')) {
    const { opacity, display } = getComputedStyle(canvas.parentElement!);
    ctx.globalAlpha = display === 'none' ? 0 : Number(opacity);
    ctx.drawImage(canvas, 0, 0);
  }
  return ctx.canvas.toDataURL('image/png').split(',')[1];
}
