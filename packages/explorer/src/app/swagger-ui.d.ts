declare module 'swagger-ui-dist/swagger-ui-bundle.js' {
  export default function swaggerUi(options: { dom_id: string; url: string; validatorUrl: null }): void;
}
