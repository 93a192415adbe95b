// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var bC=Object.defineProperty;var kC=Object.getOwnPropertyDescriptor;var S=(L,V,C,H)=>{for(var M=H>1?void 0:H?kC(V,C):V,e=L.length-1,t;e>=0;e--)(t=L[e])&&(M=(H?t(V,C,M):t(M))||M);return H&&M&&bC(V,C,M),M};var U5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z";var E7="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z";var s9="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z";var x9="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z";var i5="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z";var S3="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z";var h3="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z";var k0="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z";var u9="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var Z9="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z";var c9="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z";var S9="M10,19H13V22H10V19M12,2C17.35,2.22 19.68,7.62 16.5,11.67C15.67,12.67 14.33,13.33 13.67,14.17C13,15 13,16 13,17H10C10,15.33 10,13.92 10.67,12.92C11.33,11.92 12.67,11.33 13.5,10.67C15.92,8.43 15.32,5.26 12,5A3,3 0 0,0 9,8H6A6,6 0 0,1 12,2Z";var h9="M17 14H19V17H22V19H19V22H17V19H14V17H17V14M5 20V12H2L12 3L22 12H17V10.19L12 5.69L7 10.19V18H12C12 18.7 12.12 19.37 12.34 20H5Z";var f9="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var g9="M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z";var O9="M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z";var b9="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z";var k9="M14,19H18V5H14M6,19H10V5H6V19Z";var y9="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var w9="M7.95,3L6.53,5.19L7.95,7.4H7.94L5.95,10.5L4.22,9.6L5.64,7.39L4.22,5.19L6.22,2.09L7.95,3M13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L11.95,10.4L10.22,9.5L11.64,7.3L10.22,5.1L12.22,2L13.95,2.89M20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89M2,22V14A2,2 0 0,1 4,12H20A2,2 0 0,1 22,14V22H20V20H4V22H2M6,14A1,1 0 0,0 5,15V17A1,1 0 0,0 6,18A1,1 0 0,0 7,17V15A1,1 0 0,0 6,14M10,14A1,1 0 0,0 9,15V17A1,1 0 0,0 10,18A1,1 0 0,0 11,17V15A1,1 0 0,0 10,14M14,14A1,1 0 0,0 13,15V17A1,1 0 0,0 14,18A1,1 0 0,0 15,17V15A1,1 0 0,0 14,14M18,14A1,1 0 0,0 17,15V17A1,1 0 0,0 18,18A1,1 0 0,0 19,17V15A1,1 0 0,0 18,14Z";var P9="M3.28,2L2,3.27L4.77,6.04L5.64,7.39L4.22,9.6L5.95,10.5L7.23,8.5L10.73,12H4A2,2 0 0,0 2,14V22H4V20H18.73L20,21.27V22H22V20.73L22,20.72V20.72L3.28,2M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15C13,14.79 13.08,14.61 13.18,14.45L15,16.27V17M16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5M22,14V18.18L19,15.18V15A1,1 0 0,0 18,14C17.95,14 17.9,14 17.85,14.03L15.82,12H20C21.11,12 22,12.9 22,14M11.64,7.3L10.22,5.1L12.22,2L13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L12.84,9L11.44,7.62L11.64,7.3M7.5,3.69L6.1,2.28L6.22,2.09L7.95,3L7.5,3.69Z";var y0="M12 3L1 9L5 11.18V17.18L12 21L19 17.18V11.18L21 10.09V17H23V9L12 3M18.82 9L12 12.72L5.18 9L12 5.28L18.82 9M17 16L12 18.72L7 16V12.27L12 15L17 12.27V16Z";var _7="M5.5,7A1.5,1.5 0 0,1 4,5.5A1.5,1.5 0 0,1 5.5,4A1.5,1.5 0 0,1 7,5.5A1.5,1.5 0 0,1 5.5,7M21.41,11.58L12.41,2.58C12.05,2.22 11.55,2 11,2H4C2.89,2 2,2.89 2,4V11C2,11.55 2.22,12.05 2.59,12.41L11.58,21.41C11.95,21.77 12.45,22 13,22C13.55,22 14.05,21.77 14.41,21.41L21.41,14.41C21.78,14.05 22,13.55 22,13C22,12.44 21.77,11.94 21.41,11.58Z";var B9="M17 13V7H19V13H17M17 17V15H19V17H17M13 13V5C13 3.3 11.7 2 10 2S7 3.3 7 5V13C4.8 14.7 4.3 17.8 6 20S10.8 22.7 13 21 15.7 16.2 14 14C13.7 13.6 13.4 13.3 13 13M10 4C10.6 4 11 4.4 11 5V8H9V5C9 4.4 9.4 4 10 4Z";var T9="M11 7.8L9 5.8V5C9 3.34 10.34 2 12 2S15 3.34 15 5V11.8L11.2 8H13V5C13 4.45 12.55 4 12 4S11 4.45 11 5V7.8M22.11 21.46L2.39 1.73L1.11 3L9 10.89V13C6.79 14.66 6.34 17.79 8 20C9.66 22.21 12.79 22.66 15 21C15.84 20.37 16.4 19.5 16.71 18.6L20.84 22.73L22.11 21.46Z";var R9="M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z";var F9="M6,19A5,5 0 0,1 1,14A5,5 0 0,1 6,9C7,6.65 9.3,5 12,5C15.43,5 18.24,7.66 18.5,11.03L19,11A4,4 0 0,1 23,15A4,4 0 0,1 19,19H6M19,13H17V12A5,5 0 0,0 12,7C9.5,7 7.45,8.82 7.06,11.19C6.73,11.07 6.37,11 6,11A3,3 0 0,0 3,14A3,3 0 0,0 6,17H19A2,2 0 0,0 21,15A2,2 0 0,0 19,13M13,12H11V8H13V12M13,16H11V14H13";var D9="M21 20V2H3V20H1V23H23V20M19 4V11H17V4M5 4H7V11H5M5 20V13H7V20M9 20V4H15V20M17 20V13H19V20Z";var w0=globalThis,P0=w0.ShadowRoot&&(w0.ShadyCSS===void 0||w0.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,$7=Symbol(),E9=new WeakMap,H0=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==$7)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(P0&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=E9.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&E9.set(C,V))}return V}toString(){return this.cssText}},B0=L=>new H0(typeof L=="string"?L:L+"",void 0,$7),a1=(L,...V)=>{let C=L.length===1?L[0]:V.reduce((H,M,e)=>H+(t=>{if(t._$cssResult$===!0)return t.cssText;if(typeof t=="number")return t;throw Error("Value passed to 'css' function must be a 'css' function result: "+t+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[e+1],L[0]);return new H0(C,L,$7)},_9=(L,V)=>{if(P0)L.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),M=w0.litNonce;M!==void 0&&H.setAttribute("nonce",M),H.textContent=C.cssText,L.appendChild(H)}},N7=P0?L=>L:L=>L instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return B0(C)})(L):L;var{is:yC,defineProperty:wC,getOwnPropertyDescriptor:PC,getOwnPropertyNames:BC,getOwnPropertySymbols:TC,getPrototypeOf:RC}=Object,T0=globalThis,$9=T0.trustedTypes,FC=$9?$9.emptyScript:"",DC=T0.reactiveElementPolyfillSupport,V0=(L,V)=>L,L0={toAttribute(L,V){switch(V){case Boolean:L=L?FC:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,V){let C=L;switch(V){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},R0=(L,V)=>!yC(L,V),N9={attribute:!0,type:String,converter:L0,reflect:!1,useDefault:!1,hasChanged:R0};Symbol.metadata??=Symbol("metadata"),T0.litPropertyMetadata??=new WeakMap;var o5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=N9){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),M=this.getPropertyDescriptor(V,H,C);M!==void 0&&wC(this.prototype,V,M)}}static getPropertyDescriptor(V,C,H){let{get:M,set:e}=PC(this.prototype,V)??{get(){return this[C]},set(t){this[C]=t}};return{get:M,set(t){let o=M?.call(this);e?.call(this,t),this.requestUpdate(V,o,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??N9}static _$Ei(){if(this.hasOwnProperty(V0("elementProperties")))return;let V=RC(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(V0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(V0("properties"))){let C=this.properties,H=[...BC(C),...TC(C)];for(let M of H)this.createProperty(M,C[M])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,M]of C)this.elementProperties.set(H,M)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let M=this._$Eu(C,H);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let M of H)C.unshift(N7(M))}else V!==void 0&&C.push(N7(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return _9(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),M=this.constructor._$Eu(V,H);if(M!==void 0&&H.reflect===!0){let e=(H.converter?.toAttribute!==void 0?H.converter:L0).toAttribute(C,H.type);this._$Em=V,e==null?this.removeAttribute(M):this.setAttribute(M,e),this._$Em=null}}_$AK(V,C){let H=this.constructor,M=H._$Eh.get(V);if(M!==void 0&&this._$Em!==M){let e=H.getPropertyOptions(M),t=typeof e.converter=="function"?{fromAttribute:e.converter}:e.converter?.fromAttribute!==void 0?e.converter:L0;this._$Em=M;let o=t.fromAttribute(C,e.type);this[M]=o??this._$Ej?.get(M)??o,this._$Em=null}}requestUpdate(V,C,H,M=!1,e){if(V!==void 0){let t=this.constructor;if(M===!1&&(e=this[V]),H??=t.getPropertyOptions(V),!((H.hasChanged??R0)(e,C)||H.useDefault&&H.reflect&&e===this._$Ej?.get(V)&&!this.hasAttribute(t._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:M,wrapped:e},t){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,t??C??this[V]),e!==!0||t!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),M===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,e]of this._$Ep)this[M]=e;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[M,e]of H){let{wrapped:t}=e,o=this[M];t!==!0||this._$AL.has(M)||o===void 0||this.C(M,void 0,e,o)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};o5.elementStyles=[],o5.shadowRootOptions={mode:"open"},o5[V0("elementProperties")]=new Map,o5[V0("finalized")]=new Map,DC?.({ReactiveElement:o5}),(T0.reactiveElementVersions??=[]).push("2.1.2");var W7=globalThis,z9=L=>L,F0=W7.trustedTypes,W9=F0?F0.createPolicy("lit-html",{createHTML:L=>L}):void 0,I7="$lit$",a5=`lit$${Math.random().toFixed(9).slice(2)}$`,U7="?"+a5,EC=`<${U7}>`,K5=document,e0=()=>K5.createComment(""),r0=L=>L===null||typeof L!="object"&&typeof L!="function",G7=Array.isArray,j9=L=>G7(L)||typeof L?.[Symbol.iterator]=="function",z7=`[ 	
\f\r]`,M0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,I9=/-->/g,U9=/>/g,G5=RegExp(`>|${z7}(?:([^\\s"'>=/]+)(${z7}*=${z7}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),G9=/'/g,Q9=/"/g,q9=/^(?:script|style|textarea|title)$/i,Q7=L=>(V,...C)=>({_$litType$:L,strings:V,values:C}),u=Q7(1),g5=Q7(2),oL=Q7(3),J1=Symbol.for("lit-noChange"),b=Symbol.for("lit-nothing"),K9=new WeakMap,Q5=K5.createTreeWalker(K5,129);function Y9(L,V){if(!G7(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return W9!==void 0?W9.createHTML(V):V}var J9=(L,V)=>{let C=L.length-1,H=[],M,e=V===2?"<svg>":V===3?"<math>":"",t=M0;for(let o=0;o<C;o++){let a=L[o],d,v,l=-1,p=0;for(;p<a.length&&(t.lastIndex=p,v=t.exec(a),v!==null);)p=t.lastIndex,t===M0?v[1]==="!--"?t=I9:v[1]!==void 0?t=U9:v[2]!==void 0?(q9.test(v[2])&&(M=RegExp("</"+v[2],"g")),t=G5):v[3]!==void 0&&(t=G5):t===G5?v[0]===">"?(t=M??M0,l=-1):v[1]===void 0?l=-2:(l=t.lastIndex-v[2].length,d=v[1],t=v[3]===void 0?G5:v[3]==='"'?Q9:G9):t===Q9||t===G9?t=G5:t===I9||t===U9?t=M0:(t=G5,M=void 0);let x=t===G5&&L[o+1].startsWith("/>")?" ":"";e+=t===M0?a+EC:l>=0?(H.push(d),a.slice(0,l)+I7+a.slice(l)+a5+x):a+a5+(l===-2?o:x)}return[Y9(L,e+(L[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},t0=class L{constructor({strings:V,_$litType$:C},H){let M;this.parts=[];let e=0,t=0,o=V.length-1,a=this.parts,[d,v]=J9(V,C);if(this.el=L.createElement(d,H),Q5.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(M=Q5.nextNode())!==null&&a.length<o;){if(M.nodeType===1){if(M.hasAttributes())for(let l of M.getAttributeNames())if(l.endsWith(I7)){let p=v[t++],x=M.getAttribute(l).split(a5),Z=/([.?@])?(.*)/.exec(p);a.push({type:1,index:e,name:Z[2],strings:x,ctor:Z[1]==="."?E0:Z[1]==="?"?_0:Z[1]==="@"?$0:q5}),M.removeAttribute(l)}else l.startsWith(a5)&&(a.push({type:6,index:e}),M.removeAttribute(l));if(q9.test(M.tagName)){let l=M.textContent.split(a5),p=l.length-1;if(p>0){M.textContent=F0?F0.emptyScript:"";for(let x=0;x<p;x++)M.append(l[x],e0()),Q5.nextNode(),a.push({type:2,index:++e});M.append(l[p],e0())}}}else if(M.nodeType===8)if(M.data===U7)a.push({type:2,index:e});else{let l=-1;for(;(l=M.data.indexOf(a5,l+1))!==-1;)a.push({type:7,index:e}),l+=a5.length-1}e++}}static createElement(V,C){let H=K5.createElement("template");return H.innerHTML=V,H}};function j5(L,V,C=L,H){if(V===J1)return V;let M=H!==void 0?C._$Co?.[H]:C._$Cl,e=r0(V)?void 0:V._$litDirective$;return M?.constructor!==e&&(M?._$AO?.(!1),e===void 0?M=void 0:(M=new e(L),M._$AT(L,C,H)),H!==void 0?(C._$Co??=[])[H]=M:C._$Cl=M),M!==void 0&&(V=j5(L,M._$AS(L,V.values),M,H)),V}var D0=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,M=(V?.creationScope??K5).importNode(C,!0);Q5.currentNode=M;let e=Q5.nextNode(),t=0,o=0,a=H[0];for(;a!==void 0;){if(t===a.index){let d;a.type===2?d=new f3(e,e.nextSibling,this,V):a.type===1?d=new a.ctor(e,a.name,a.strings,this,V):a.type===6&&(d=new N0(e,this,V)),this._$AV.push(d),a=H[++o]}t!==a?.index&&(e=Q5.nextNode(),t++)}return Q5.currentNode=K5,M}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},f3=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,M){this.type=2,this._$AH=b,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=j5(this,V,C),r0(V)?V===b||V==null||V===""?(this._$AH!==b&&this._$AR(),this._$AH=b):V!==this._$AH&&V!==J1&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):j9(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==b&&r0(this._$AH)?this._$AA.nextSibling.data=V:this.T(K5.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,M=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=t0.createElement(Y9(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===M)this._$AH.p(C);else{let e=new D0(M,this),t=e.u(this.options);e.p(C),this.T(t),this._$AH=e}}_$AC(V){let C=K9.get(V.strings);return C===void 0&&K9.set(V.strings,C=new t0(V)),C}k(V){G7(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,M=0;for(let e of V)M===C.length?C.push(H=new L(this.O(e0()),this.O(e0()),this,this.options)):H=C[M],H._$AI(e),M++;M<C.length&&(this._$AR(H&&H._$AB.nextSibling,M),C.length=M)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=z9(V).nextSibling;z9(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},q5=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,M,e){this.type=1,this._$AH=b,this._$AN=void 0,this.element=V,this.name=C,this._$AM=M,this.options=e,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=b}_$AI(V,C=this,H,M){let e=this.strings,t=!1;if(e===void 0)V=j5(this,V,C,0),t=!r0(V)||V!==this._$AH&&V!==J1,t&&(this._$AH=V);else{let o=V,a,d;for(V=e[0],a=0;a<e.length-1;a++)d=j5(this,o[H+a],C,a),d===J1&&(d=this._$AH[a]),t||=!r0(d)||d!==this._$AH[a],d===b?V=b:V!==b&&(V+=(d??"")+e[a+1]),this._$AH[a]=d}t&&!M&&this.j(V)}j(V){V===b?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},E0=class extends q5{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===b?void 0:V}},_0=class extends q5{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==b)}},$0=class extends q5{constructor(V,C,H,M,e){super(V,C,H,M,e),this.type=5}_$AI(V,C=this){if((V=j5(this,V,C,0)??b)===J1)return;let H=this._$AH,M=V===b&&H!==b||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,e=V!==b&&(H===b||M);M&&this.element.removeEventListener(this.name,this,H),e&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},N0=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){j5(this,V)}},X9={M:I7,P:a5,A:U7,C:1,L:J9,R:D0,D:j9,V:j5,I:f3,H:q5,N:_0,U:$0,B:E0,F:N0},_C=W7.litHtmlPolyfillSupport;_C?.(t0,f3),(W7.litHtmlVersions??=[]).push("3.3.3");var C6=(L,V,C)=>{let H=C?.renderBefore??V,M=H._$litPart$;if(M===void 0){let e=C?.renderBefore??null;H._$litPart$=M=new f3(V.insertBefore(e0(),e),e,void 0,C??{})}return M._$AI(L),M};var K7=globalThis,A5=class extends o5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=C6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return J1}};A5._$litElement$=!0,A5.finalized=!0,K7.litElementHydrateSupport?.({LitElement:A5});var $C=K7.litElementPolyfillSupport;$C?.({LitElement:A5});(K7.litElementVersions??=[]).push("4.2.2");var d1=L=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,V)}):customElements.define(L,V)};var NC={attribute:!0,type:String,converter:L0,reflect:!1,hasChanged:R0},zC=(L=NC,V,C)=>{let{kind:H,metadata:M}=C,e=globalThis.litPropertyMetadata.get(M);if(e===void 0&&globalThis.litPropertyMetadata.set(M,e=new Map),H==="setter"&&((L=Object.create(L)).wrapped=!0),e.set(C.name,L),H==="accessor"){let{name:t}=C;return{set(o){let a=V.get.call(this);V.set.call(this,o),this.requestUpdate(t,a,L,!0,o)},init(o){return o!==void 0&&this.C(t,void 0,L,o),o}}}if(H==="setter"){let{name:t}=C;return function(o){let a=this[t];V.call(this,o),this.requestUpdate(t,a,L,!0,o)}}throw Error("Unsupported decorator location: "+H)};function P(L){return(V,C)=>typeof C=="object"?zC(L,V,C):((H,M,e)=>{let t=M.hasOwnProperty(e);return M.constructor.createProperty(e,H),t?Object.getOwnPropertyDescriptor(M,e):void 0})(L,V,C)}function e1(L){return P({...L,state:!0,attribute:!1})}var Y5=(L,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(L,V,C),C);function g3(L,V){return(C,H,M)=>{let e=t=>t.renderRoot?.querySelector(L)??null;if(V){let{get:t,set:o}=typeof H=="object"?C:M??(()=>{let a=Symbol();return{get(){return this[a]},set(d){this[a]=d}}})();return Y5(C,H,{get(){let a=t.call(this);return a===void 0&&(a=e(this),(a!==null||this.hasUpdated)&&o.call(this,a)),a}})}return Y5(C,H,{get(){return e(this)}})}}var O3={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},X2=L=>(...V)=>({_$litDirective$:L,values:V}),O2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}};var{I:WC}=X9,H6=L=>L;var V6=()=>document.createComment(""),b3=(L,V,C)=>{let H=L._$AA.parentNode,M=V===void 0?L._$AB:V._$AA;if(C===void 0){let e=H.insertBefore(V6(),M),t=H.insertBefore(V6(),M);C=new WC(e,t,L,L.options)}else{let e=C._$AB.nextSibling,t=C._$AM,o=t!==L;if(o){let a;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(a=L._$AU)!==t._$AU&&C._$AP(a)}if(e!==M||o){let a=C._$AA;for(;a!==e;){let d=H6(a).nextSibling;H6(H).insertBefore(a,M),a=d}}}return C},O5=(L,V,C=L)=>(L._$AI(V,C),L),IC={},z0=(L,V=IC)=>L._$AH=V,L6=L=>L._$AH,W0=L=>{L._$AR(),L._$AA.remove()};var M6=(L,V,C)=>{let H=new Map;for(let M=V;M<=C;M++)H.set(L[M],M);return H},i0=X2(class extends O2{constructor(L){if(super(L),L.type!==O3.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let M=[],e=[],t=0;for(let o of L)M[t]=H?H(o,t):t,e[t]=C(o,t),t++;return{values:e,keys:M}}render(L,V,C){return this.dt(L,V,C).values}update(L,[V,C,H]){let M=L6(L),{values:e,keys:t}=this.dt(V,C,H);if(!Array.isArray(M))return this.ut=t,e;let o=this.ut??=[],a=[],d,v,l=0,p=M.length-1,x=0,Z=e.length-1;for(;l<=p&&x<=Z;)if(M[l]===null)l++;else if(M[p]===null)p--;else if(o[l]===t[x])a[x]=O5(M[l],e[x]),l++,x++;else if(o[p]===t[Z])a[Z]=O5(M[p],e[Z]),p--,Z--;else if(o[l]===t[Z])a[Z]=O5(M[l],e[Z]),b3(L,a[Z+1],M[l]),l++,Z--;else if(o[p]===t[x])a[x]=O5(M[p],e[x]),b3(L,M[l],M[p]),p--,x++;else if(d===void 0&&(d=M6(t,x,Z),v=M6(o,l,p)),d.has(o[l]))if(d.has(o[p])){let g=v.get(t[x]),R=g!==void 0?M[g]:null;if(R===null){let E=b3(L,M[l]);O5(E,e[x]),a[x]=E}else a[x]=O5(R,e[x]),b3(L,M[l],R),M[g]=null;x++}else W0(M[p]),p--;else W0(M[l]),l++;for(;x<=Z;){let g=b3(L,a[Z+1]);O5(g,e[x]),a[x++]=g}for(;l<=p;){let g=M[l++];g!==null&&W0(g)}return this.ut=t,z0(L,a),J1}});var C5=()=>Date.now()/1e3,m2=L=>L.status!=="starting"&&L.status!=="failed",D2=L=>L.signals.filter(({role:V})=>V==="state"),n5=L=>[L.onset,L.end??C5()],k3=(L,[V,C])=>L.filter(H=>H.start<C&&H.end>V);var d5="building_anomaly",j7="/building-anomaly",I0=`/config/integrations/integration/${d5}`;function c1(L,V,C){L.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function e6(L,V=!1){history[V?"replaceState":"pushState"](null,"",L),c1(window,"location-changed",{replace:V})}function l5(L,V,C){c1(L,"hass-notification",{message:V,action:C,duration:8e3})}var E2=(L,...V)=>[j7,"zone",L.id,...V].join("/");var UC=5e3,GC=0,v2=class{constructor(V,C,H){this.host=V;this.key=C;this.load=H;this.loading=!1;V.addController(this)}hostUpdate(){let V=this.key();!V||this.loading||JSON.stringify(V)===this.loaded||(this.loaded=JSON.stringify(V),this.run())}async run(){this.loading=!0;try{this.value=await this.load(),this.error=void 0}catch(V){this.error=V.message}this.loading=!1,this.host.requestUpdate()}},y3=class{constructor(V){this.host=V;this.subscribe=()=>{clearTimeout(this.retry);let V={type:`${d5}/subscribe`,language:this.language};this.subscription=this.connection?.subscribeMessage(this.receive,V,{resubscribe:!1}).catch(()=>{this.retry=window.setTimeout(this.subscribe,UC)})};this.receive=({changed:V,zones:C})=>{let H=V?(this.all??[]).filter(M=>M.id!==V):[];this.all=[...H,...C.map(M=>({...M,revision:++GC}))],this.all.sort((M,e)=>M.title.localeCompare(e.title,this.language,{numeric:!0})),this.host.requestUpdate()};V.addController(this)}find(V){return this.all?.find(C=>C.id===V||C.device_id===V)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{connection:V,language:C}=this.host.home.hass;!this.host.isConnected||V===this.connection&&C===this.language||(this.hostDisconnected(),[this.connection,this.language]=[V,C],V.addEventListener("ready",this.subscribe),V.connected&&this.subscribe())}hostDisconnected(){clearTimeout(this.retry),this.connection?.removeEventListener("ready",this.subscribe),this.subscription?.then(V=>V?.()).catch(()=>{}),this.connection=this.subscription=void 0}};var r6={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0},QC=["sunday","monday","tuesday","wednesday","thursday","friday","saturday"],q7={hour:"numeric",minute:"2-digit"},Y7={weekday:"short",day:"numeric",month:"short"},U0=class{constructor(V,C){this.locale=V;this.homeZone=C;this.formats=new Map;let H=Intl.DateTimeFormat().resolvedOptions().timeZone;this.timeZone=V.time_zone==="local"&&H?H:C}get firstWeekday(){let V=QC.indexOf(this.locale.first_weekday);if(V>=0)return V;let C=new Intl.Locale(this.locale.language);return((C.getWeekInfo?.()??C.weekInfo)?.firstDay??1)%7}number(V,C={maximumFractionDigits:3}){let{number_format:H,language:M}=this.locale,e=H in r6?r6[H]:M;return V.toLocaleString(e,{useGrouping:H!=="none",...C})}fixed(V,C){return this.number(V,{minimumFractionDigits:C,maximumFractionDigits:C})}quantity(V,C){if(C.startsWith("\xB0"))return`${this.fixed(V,1)} ${C}`;let H=Math.abs(V),M=H>=100||C==="%"?0:H>=10?1:3;return`${this.number(V,{maximumFractionDigits:M})} ${C}`.trim()}percent(V){return this.number(V,{style:"percent"})}duration(V){let[C,H]=V<2*3600?["minute",60]:V<2*86400?["hour",3600]:["day",86400];return Math.max(Math.round(V/H),1).toLocaleString(this.locale.language,{style:"unit",unit:C,unitDisplay:"short"})}date(V,C=Y7){return this.formatter(C).format(V*1e3)}clock(V){return this.date(V,q7)}moment(V){return this.date(V,{...Y7,...q7})}day(V){return this.date(V,{...Y7,timeZone:this.homeZone})}span([V,C]){let H=e=>this.day(e);if(H(V-1)!==H(V)&&H(C-1)!==H(C))return H(V)===H(C-1)?H(V):`${H(V)} \u2013 ${H(C-1)}`;let M=this.date(V)===this.date(C);return`${this.moment(V)} \u2013 ${M?this.clock(C):this.moment(C)}`}formatter(V){let C=JSON.stringify(V);if(!this.formats.has(C)){let{language:H,time_format:M}=this.locale,e=new Intl.DateTimeFormat(M==="system"?void 0:H,q7),t=M==="12"||M!=="24"&&e.resolvedOptions().hour12,o={timeZone:this.timeZone,hourCycle:t?"h12":"h23"};this.formats.set(C,new Intl.DateTimeFormat(H,{...o,...V}))}return this.formats.get(C)}};var t6={title:"Building Anomaly",menu:"Seitenleiste",back:"Zur\xFCck",settings:"Einstellungen",loading:"Wird geladen \u2026",offline:"Es besteht keine Verbindung zu Home Assistant.",earlier:"Fr\xFCher",later:"Sp\xE4ter",close:"Schlie\xDFen",show_all:"Alle {count} anzeigen",kind_normal:"Normal",kind_anomalous:"Auff\xE4llig",kind_open_window:"Offenes Fenster",kind_no_output:"Heizung oder K\xFChlung ohne Wirkung",kind_stuck_on:"Heizung oder K\xFChlung l\xE4uft ungewollt",kind_sensor_stuck:"Sensor h\xE4ngt",kind_sensor_jump:"Sensorwert gesprungen",kind_changed_dynamics:"Ver\xE4ndertes Verhalten",kind_unusual:"Ungew\xF6hnlich",role_temperature:"Temperatur",role_outdoor:"Au\xDFentemperatur",role_heating:"Heizung",role_cooling:"K\xFChlung",role_setpoint:"Sollwert",verdict_normal:"Normal",verdict_anomalous:"Auff\xE4llig",verdict_undecided:"Unentschieden",verdict_pending:"Noch nicht abgeschlossen",status_starting:"Liest den Verlauf",status_failed:"Angehalten, siehe Reparaturen",status_learning:"Lernt, {progress}",status_monitoring:"Verh\xE4lt sich wie erwartet",status_unfamiliar:"Ungewohnte Bedingungen",status_no_data:"Keine Daten",status_paused:"Pausiert",all_well:"Keine offenen Vorf\xE4lle",needs_attention:"Eine Zone braucht Aufmerksamkeit|{count} Zonen brauchen Aufmerksamkeit",watching:"{watched} von {count} Zonen werden \xFCberwacht",watching_all:"Eine Zone wird \xFCberwacht|Alle {count} Zonen werden \xFCberwacht",no_zones:"Noch keine Zonen",no_zones_hint:"Eine Zone ist ein \xFCberwachter Raum oder ein L\xFCftungsger\xE4t.",add_zone:"Zone hinzuf\xFCgen",zones:"Zonen",unknown_zone:"Diese Zone existiert nicht oder ist nicht geladen.",last_verdict:"Letzte Bewertung: {verdict}",new_rooms:"Noch nicht \xFCberwachte R\xE4ume",use_contacts:"Nicht lernen, solange ein Fensterkontakt offen ist",add:"Hinzuf\xFCgen",add_named:"{name} hinzuf\xFCgen",tab_history:"Verlauf",tab_why:"Warum",tab_quality:"G\xFCte",measurement:"Messgr\xF6\xDFe",measured:"Gemessen",expected:"Erwartet",band:"\xDCblicher Bereich",range_day:"Tag",range_week:"Woche",range_month:"Monat",range_year:"Jahr",zoom_in:"Vergr\xF6\xDFern",zoom_out:"Verkleinern",no_data:"Keine Daten in diesem Zeitraum",drag_hint:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern oder den Zeitraum zu markieren.",drag_hint_guest:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern.",thinned:"Jeder Punkt ist die gr\xF6\xDFte Abweichung innerhalb von {span}",chart_keys:"Die Pfeiltasten lesen Werte vor.",chart_keys_select:"Umschalt- und Pfeiltasten w\xE4hlen einen Zeitraum. Plus und Minus zoomen.",days:"Tagesbewertungen",days_hint:"W\xE4hle einen Tag, um ihn zu markieren. Mit Umschalt w\xE4hlst du mehrere.",labelled:"Markiert",labelled_as:"Markiert: {name}",incident:"Vorfall",incidents:"Vorf\xE4lle",no_incidents:"Es gab noch keinen Vorfall.",since:"Seit {time}",open:"Offen",raised:"Gemeldet: {time}. Erkannt an: {signal}.",first_kind:"Zuerst als \u201E{kind}\u201C gemeldet.",false_alarm:"Fehlalarm",confirm:"Best\xE4tigen",accept:"Das ist jetzt normal",accept_question:"Offene Vorf\xE4lle beenden und die Zone so lernen, wie sie jetzt ist? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept_yes:"Neu lernen",cancel:"Abbrechen",selection:"Gew\xE4hlter Zeitraum",fault_name:"Name des Fehlers (optional)",remove_label:"Markierung entfernen",explain:"Warum?",saved:"Gespeichert.",undone:"R\xFCckg\xE4ngig gemacht.",verdicts_changed:"Eine Bewertung hat sich ge\xE4ndert.|{count} Bewertungen haben sich ge\xE4ndert.",no_verdict_changed:"Keine Bewertung hat sich ge\xE4ndert.",undo:"R\xFCckg\xE4ngig",no_parameters:"Es gibt noch keine Parameter. Sie kommen mit dem ersten abgeschlossenen Tag, der genug Daten hat.",influence:"Einfluss jedes Signals",influence_hint:"Jeder Tag bekommt ein kleines Modell daf\xFCr, wie {state} aus diesen Signalen folgt. Ein Parameter au\xDFerhalb seines \xFCblichen Bereichs zeigt, was sich ge\xE4ndert hat.",this_day:"Dieser Tag",normal_days:"Normale Tage (mittlere 80 %)",as_usual:"wie \xFCblich",higher:"h\xF6her als \xFCblich",lower:"niedriger als \xFCblich",usually:"\xFCblich {value}",share:"{share} der Abweichung",over_time:"Parameter im Zeitverlauf",cloud:"Parameterwolke",cloud_hint:"Ein Zeichen je Tag, nach zwei seiner Parameter. Tage mit demselben Fehler liegen meist beieinander.",x_axis:"Waagerecht",y_axis:"Senkrecht",how_doing:"Wie gut es funktioniert",mode_learning:"Die Zone lernt noch, was normal ist.",mode_one_class:"Die Zone bewertet Tage danach, wie weit sie von normalen Tagen abweichen.",mode_supervised:"Die Zone bewertet Tage auch nach deinen Markierungen.",no_confusion:"Markiere einige normale und einige auff\xE4llige Tage, um zu sehen, wie oft die Bewertungen stimmen.",accuracy:"der markierten Tage wurden richtig bewertet, jeder ohne seine eigene Markierung (Kreuzvalidierung).",judged_anomalous:"Als auff\xE4llig bewertet",judged_normal:"Als normal bewertet",labelled_anomalous:"Als auff\xE4llig markiert",labelled_normal:"Als normal markiert",true_positive:"erkannt",false_negative:"\xFCbersehen",false_positive:"Fehlalarm",true_negative:"richtig",suggested:"Tage, deren Markierung am meisten bringt",dropped:"Nicht verwendete Signale",sensitivity:"Vertretbare Fehlalarme",sensitivity_hint:"Je mehr du hinnimmst, desto fr\xFCher f\xE4llt ein leichter Fehler auf. W\xE4hle eine Stufe, um zu sehen, was sie gemeldet h\xE4tte.",every_7:"Einer pro Woche",every_30:"Einer pro Monat",every_90:"Einer in drei Monaten",every_365:"Einer pro Jahr",current:"eingestellt",would_raise:"Ein Live-Alarm in den letzten {days} Tagen|{count} Live-Alarme in den letzten {days} Tagen",did_raise:"In dieser Zeit wurde ein Vorfall gemeldet.|In dieser Zeit wurden {count} Vorf\xE4lle gemeldet.",additional:"Neu",use_setting:"Diese Stufe verwenden",export:"Export",export_hint:"Alles, was die Zone aufbewahrt hat, als CSV.",parameters:"Parameter",card_description:"Ob sich deine R\xE4ume wie erwartet verhalten, und was sonst nicht stimmt.",card_title:"Titel",card_zones:"Zonen (leer f\xFCr alle)",card_only_incidents:"Nur Zonen mit offenem Vorfall",card_chart:"Ein Diagramm je Zone anzeigen",card_hours:"Stunden im Diagramm",card_invalid:"\u201E{option}\u201C muss {kind} sein.",card_invalid_zones:"eine Liste von Ger\xE4te-IDs",card_invalid_hours:"eine Zahl von 1 bis 168"};var J7={title:"Building Anomaly",menu:"Sidebar",back:"Back",settings:"Settings",loading:"Loading\u2026",offline:"There is no connection to Home Assistant.",earlier:"Earlier",later:"Later",close:"Close",show_all:"Show all {count}",kind_normal:"Normal",kind_anomalous:"Anomalous",kind_open_window:"Open window",kind_no_output:"No heating or cooling arrives",kind_stuck_on:"Heating or cooling stuck on",kind_sensor_stuck:"Sensor stuck",kind_sensor_jump:"Sensor jumped",kind_changed_dynamics:"Changed behavior",kind_unusual:"Unusual",role_temperature:"Temperature",role_outdoor:"Outdoor temperature",role_heating:"Heating",role_cooling:"Cooling",role_setpoint:"Target",verdict_normal:"Normal",verdict_anomalous:"Anomalous",verdict_undecided:"Undecided",verdict_pending:"Not finished yet",status_starting:"Reading its history",status_failed:"Stopped, see Repairs",status_learning:"Learning, {progress}",status_monitoring:"Behaves as expected",status_unfamiliar:"Unfamiliar conditions",status_no_data:"No data",status_paused:"Paused",all_well:"No open incidents",needs_attention:"One zone needs attention|{count} zones need attention",watching:"{watched} of {count} zones are being watched",watching_all:"One zone is being watched|All {count} zones are being watched",no_zones:"No zones yet",no_zones_hint:"A zone is a room or an air handler that is watched.",add_zone:"Add a zone",zones:"Zones",unknown_zone:"This zone does not exist, or is not loaded.",last_verdict:"Latest verdict: {verdict}",new_rooms:"Rooms that are not watched yet",use_contacts:"Do not learn while a window contact is open",add:"Add",add_named:"Add {name}",tab_history:"History",tab_why:"Why",tab_quality:"Accuracy",measurement:"Measurement",measured:"Measured",expected:"Expected",band:"Usual range",range_day:"Day",range_week:"Week",range_month:"Month",range_year:"Year",zoom_in:"Zoom in",zoom_out:"Zoom out",no_data:"No data in this time",drag_hint:"Drag over the chart to zoom in or to label that time.",drag_hint_guest:"Drag over the chart to zoom in.",thinned:"Each point is the largest deviation within {span}.",chart_keys:"Arrow keys read values.",chart_keys_select:"Shift and arrow keys select a time. Plus and minus zoom.",days:"Daily verdicts",days_hint:"Choose a day to label it. Shift selects several.",labelled:"Labeled",labelled_as:"Labeled: {name}",incident:"Incident",incidents:"Incidents",no_incidents:"There has been no incident.",since:"Since {time}",open:"Open",raised:"Reported {time}. Shown by: {signal}.",first_kind:"First reported as \u201C{kind}\u201D.",false_alarm:"False alarm",confirm:"Confirm",accept:"This is the new normal",accept_question:"End the open incidents and learn the zone as it is now? This cannot be undone.",accept_yes:"Learn anew",cancel:"Cancel",selection:"Selected time",fault_name:"Name of the fault (optional)",remove_label:"Remove label",explain:"Why?",saved:"Saved.",undone:"Undone.",verdicts_changed:"One verdict changed.|{count} verdicts changed.",no_verdict_changed:"No verdict changed.",undo:"Undo",no_parameters:"There are no parameters yet. They come with the first finished day that has enough data.",influence:"Influence of each signal",influence_hint:"Each day gets a small model of how {state} follows from these signals. A parameter outside its usual range shows what has changed.",this_day:"This day",normal_days:"Normal days (middle 80 %)",as_usual:"as usual",higher:"higher than usual",lower:"lower than usual",usually:"usually {value}",share:"{share} of the deviation",over_time:"Parameters over time",cloud:"Parameter cloud",cloud_hint:"One mark for each day, by two of its parameters. Days with the same fault tend to gather.",x_axis:"Across",y_axis:"Up",how_doing:"How it is doing",mode_learning:"The zone is still learning what is normal.",mode_one_class:"The zone judges days by how far they are from normal ones.",mode_supervised:"The zone also judges days by your labels.",no_confusion:"Label a few normal and a few anomalous days to see how often the verdicts are right.",accuracy:"of the labeled days were judged correctly, each without its own label (cross-validation).",judged_anomalous:"Judged anomalous",judged_normal:"Judged normal",labelled_anomalous:"Labeled anomalous",labelled_normal:"Labeled normal",true_positive:"found",false_negative:"missed",false_positive:"false alarm",true_negative:"correct",suggested:"Days worth labeling, best first",dropped:"Signals that are left out",sensitivity:"Acceptable false alarms",sensitivity_hint:"The more you accept, the sooner a slight fault is found. Choose one to see what it would have raised.",every_7:"One a week",every_30:"One a month",every_90:"One in three months",every_365:"One a year",current:"in use",would_raise:"One live alarm in the last {days} days|{count} live alarms in the last {days} days",did_raise:"One incident was raised in that time.|{count} incidents were raised in that time.",additional:"New",use_setting:"Use this setting",export:"Export",export_hint:"Everything that the zone has kept, as CSV.",parameters:"Parameters",card_description:"Whether your rooms behave as expected, and what is wrong if not.",card_title:"Title",card_zones:"Zones (empty for all)",card_only_incidents:"Only zones with an open incident",card_chart:"Show a chart for each zone",card_hours:"Hours in the chart",card_invalid:"\u201C{option}\u201D must be {kind}.",card_invalid_zones:"a list of device IDs",card_invalid_hours:"a number from 1 to 168"};var i6=L=>Object.hasOwn(J7,L);function G0(L){let V=L.startsWith("de")?t6:J7;return(C,H={})=>{let M=V[C].split("|");return(H.count===1?M[0]:M.at(-1)).replace(/\{(\w+)\}/g,(t,o)=>String(H[o]))}}var X7=class{constructor(V){this.hass=V;this.t=G0(V.language),this.format=new U0(V.locale,V.config.time_zone)}get admin(){return this.hass.user?.is_admin??!1}fits(V){return["connection","language","locale","themes","user","config"].every(H=>V[H]===this.hass[H])}send(V,C){return this.request({type:`${d5}/${V}`,...C})}read(V,C={}){return this.send(V,{language:this.hass.language,...C})}async request(V){try{return await this.hass.connection.sendMessagePromise(V)}catch(C){let{translation_domain:H,translation_key:M,...e}=C,t=H&&await this.hass.loadBackendTranslation("exceptions",H),o=`component.${H}.exceptions.${M}.message`,a=t&&t(o,e.translation_placeholders);throw new Error(a||e.message||this.t("offline"))}}kind(V){let C=`kind_${V}`;return i6(C)?this.t(C):V}signal(V,C){let H=V.signals.find(e=>e.name===C);if(!H)return C;if(H.role!=="state"&&H.role!=="input")return this.t(`role_${H.role}`);if(H.attribute==="current_temperature"&&H===V.signals[0])return this.t("role_temperature");let M=H.title.startsWith(`${V.title} `)?H.title.slice(V.title.length+1):H.title;return H.attribute?`${M} (${H.attribute.replaceAll("_"," ")})`:M}},m1=class extends A5{};S([P({attribute:!1})],m1.prototype,"home",2);var k5=class extends A5{constructor(){super(...arguments);this.sidebarHidden=!1}set hass(C){this.home?.fits(C)||(this.home=new X7(C)),this.sidebarHidden=C.dockedSidebar==="always_hidden"}shouldUpdate(C){return this.home!==void 0&&super.shouldUpdate(C)}};S([e1()],k5.prototype,"home",2),S([e1()],k5.prototype,"sidebarHidden",2);var o6="important",KC=" !"+o6,p5=X2(class extends O2{constructor(L){if(super(L),L.type!==O3.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((V,C)=>{let H=L[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(L,[V]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let M=V[H];if(M!=null){this.ft.add(H);let e=typeof M=="string"&&M.endsWith(KC);H.includes("-")||e?C.setProperty(H,e?M.slice(0,-11):M,e?o6:""):C[H]=M}}return J1}});var w3={normal:i5,anomalous:U5,undecided:S9},jC={open_window:D9,no_output:P9,stuck_on:w9,sensor_stuck:T9,sensor_jump:B9,changed_dynamics:x9},qC={starting:["info",k0],learning:["info",y0],monitoring:["normal",i5],unfamiliar:["warning",F9],no_data:["warning",f9],failed:["warning",E7],paused:["undecided",k9]},Q1=(L,V="")=>u`<svg class="icon ${V}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${L} />
  </svg>`,M2=(L,V,C,H=!1)=>u`<button
    class="round"
    title=${V}
    aria-label=${V}
    ?disabled=${H}
    @click=${C}
  >
    ${Q1(L)}
  </button>`,H5=(L,V)=>u`<span class="badge ${L}">${Q1(V)}</span>`,o0=({cause:L,end:V})=>H5(V?"undecided":"anomalous",jC[L]??U5),Q0=({incidents:L,status:V})=>L.length?o0(L[0]):H5(...qC[V]),a0=(L,V)=>L.t(`status_${V.status}`,{progress:L.format.percent(V.progress)}),K0=(L,V)=>V.status==="learning"?u`<div
        class="bar"
        role="progressbar"
        aria-label=${a0(L,V)}
        aria-valuenow=${Math.round(V.progress*100)}
      >
        <div style=${p5({width:`${V.progress*100}%`})}></div>
      </div>`:b,y5=L=>L?u`<div class="notice row anomalous" role="alert">
        ${Q1(E7,"toned")}
        <p>${L}</p>
      </div>`:b,_2=(L,V)=>V?y5(V):u`<p class="secondary" role="status">${L.t("loading")}</p>`;function C4(L,V,C,H){return u`<select aria-label=${L} @change=${e=>H(e.target.value)}>
    ${V.map(([e,t])=>u`<option value=${e} .selected=${e===C}>${t}</option>`)}
  </select>`}function j0(L,V,C,H){let M=D2(V).map(({name:e})=>[e,L.signal(V,e)]);return M.length>1?C4(L.t("measurement"),M,C,H):b}var l1=a1`
  :host {
    --ba-normal: var(--success-color, #43a047);
    --ba-anomalous: var(--error-color, #db4437);
    --ba-undecided: var(--secondary-text-color);
    --ba-accent: var(--ha-color-on-primary-normal, var(--primary-color));
    --ba-tint: color-mix(in srgb, var(--primary-color) 14%, transparent);
    --ba-faint: color-mix(in srgb, var(--primary-text-color) 5%, transparent);
    display: block;
    min-width: 0;
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 1px;
  }
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  h2 {
    font-size: 20px;
    font-weight: 400;
    line-height: 28px;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  b {
    font-weight: 500;
  }
  ul {
    list-style: none;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  h2,
  p,
  b,
  .grow {
    overflow-wrap: anywhere;
  }
  .icon {
    width: 24px;
    height: 24px;
    flex: none;
    fill: currentColor;
  }
  .icon.small,
  .button .icon {
    width: 18px;
    height: 18px;
  }
  .secondary,
  .hint {
    color: var(--secondary-text-color);
  }
  .hint {
    font-size: 12px;
    line-height: 16px;
  }
  .normal {
    --tone: var(--ba-normal);
  }
  .anomalous {
    --tone: var(--ba-anomalous);
  }
  .undecided {
    --tone: var(--ba-undecided);
  }
  .info {
    --tone: var(--info-color, #039be5);
  }
  .warning {
    --tone: var(--warning-color, #ffa600);
  }
  .toned {
    color: var(--tone);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .row.tight {
    gap: 4px;
  }
  .wrap {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .stack,
  .card {
    display: flex;
    flex-direction: column;
    gap: 16px;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
    gap: 16px;
    align-items: start;
  }
  .card {
    gap: 12px;
    padding: 16px;
    background: var(--ha-card-background, var(--card-background-color));
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    box-shadow: var(--ha-card-box-shadow, none);
  }
  .badge {
    display: grid;
    place-items: center;
    flex: none;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    color: var(--tone);
    background: color-mix(in srgb, var(--tone) 18%, transparent);
  }
  .tag {
    flex: none;
    max-width: 100%;
    padding: 2px 8px;
    border-radius: 12px;
    font-size: 12px;
    line-height: 18px;
    overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--tone, var(--ba-undecided)) 18%, transparent);
  }
  .notice {
    padding: 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 12%, transparent);
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px 16px;
    font-size: 12px;
  }
  .legend > * {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  button,
  select,
  input {
    font: inherit;
    color: inherit;
    accent-color: var(--primary-color);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    text-align: inherit;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .button,
  .round {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    flex: none;
    gap: 6px;
    height: 40px;
    border-radius: 20px;
  }
  .round {
    width: 40px;
  }
  .button {
    padding: 0 16px;
    font-weight: 500;
    color: var(--ba-accent);
  }
  .button.filled {
    background: var(--ba-tint);
  }
  :is(.button, .round, .item):hover:not(:disabled) {
    background-image: linear-gradient(var(--ba-faint), var(--ba-faint));
  }
  .segments {
    display: inline-flex;
    border-radius: 18px;
    background: var(--ba-faint);
  }
  .segments button {
    height: 36px;
    padding: 0 12px;
    border-radius: 18px;
    font-weight: 500;
  }
  .segments [aria-pressed="true"] {
    color: var(--ba-accent);
    background: var(--ba-tint);
  }
  select,
  input[type="text"] {
    height: 40px;
    max-width: 100%;
    padding: 0 12px;
    border: 1px solid var(--outline-color, var(--divider-color));
    border-radius: 8px;
    background: var(--card-background-color);
  }
  input:is([type="radio"], [type="checkbox"]) {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
  }
  .bar {
    height: 4px;
    border-radius: 2px;
    overflow: hidden;
    background: var(--ba-tint);
  }
  .bar > div {
    height: 100%;
    background: var(--primary-color);
  }
`;var YC="uplot",JC="u-hz",XC="u-vt",CH="u-title",HH="u-wrap",VH="u-under",LH="u-over",MH="u-axis",C3="u-off",eH="u-select",rH="u-cursor-x",tH="u-cursor-y",iH="u-cursor-pt",oH="u-legend",aH="u-live",AH="u-inline",nH="u-series",dH="u-marker",a6="u-label",lH="u-value",n0="width",d0="height";var A6="bottom",P3="left",H4="right",s4="#000",n6=s4+"0",V4="mousemove",d6="mousedown",L4="mouseup",l6="mouseenter",p6="mouseleave",m6="dblclick",pH="resize",mH="scroll",v6="change",C7="dppxchange",x4="--",_3=typeof window<"u",i4=_3?document:null,T3=_3?window:null,vH=_3?navigator:null,A1,q0;function o4(){let L=devicePixelRatio;A1!=L&&(A1=L,q0&&A4(v6,q0,o4),q0=matchMedia(`(min-resolution: ${A1-.001}dppx) and (max-resolution: ${A1+.001}dppx)`),H3(v6,q0,o4),T3.dispatchEvent(new CustomEvent(C7)))}function s2(L,V){if(V!=null){let C=L.classList;!C.contains(V)&&C.add(V)}}function a4(L,V){let C=L.classList;C.contains(V)&&C.remove(V)}function g1(L,V,C){L.style[V]=C+"px"}function $2(L,V,C,H){let M=i4.createElement(L);return V!=null&&s2(M,V),C?.insertBefore(M,H),M}function b2(L,V){return $2("div",L,V)}var s6=new WeakMap;function V5(L,V,C,H,M){let e="translate("+V+"px,"+C+"px)",t=s6.get(L);e!=t&&(L.style.transform=e,s6.set(L,e),V<0||C<0||V>H||C>M?s2(L,C3):a4(L,C3))}var x6=new WeakMap;function u6(L,V,C){let H=V+C,M=x6.get(L);H!=M&&(x6.set(L,H),L.style.background=V,L.style.borderColor=C)}var Z6=new WeakMap;function c6(L,V,C,H){let M=V+""+C,e=Z6.get(L);M!=e&&(Z6.set(L,M),L.style.height=C+"px",L.style.width=V+"px",L.style.marginLeft=H?-V/2+"px":0,L.style.marginTop=H?-C/2+"px":0)}var u4={passive:!0},sH={...u4,capture:!0};function H3(L,V,C,H){V.addEventListener(L,C,H?sH:u4)}function A4(L,V,C,H){V.removeEventListener(L,C,u4)}_3&&o4();function N2(L,V,C,H){let M;C=C||0,H=H||V.length-1;let e=H<=2147483647;for(;H-C>1;)M=e?C+H>>1:x2((C+H)/2),V[M]<L?C=M:H=M;return L-V[C]<=V[H]-L?C:H}function q6(L){return(C,H,M)=>{let e=-1,t=-1;for(let o=H;o<=M;o++)if(L(C[o])){e=o;break}for(let o=M;o>=H;o--)if(L(C[o])){t=o;break}return[e,t]}}var Y6=L=>L!=null,J6=L=>L!=null&&L>0,L7=q6(Y6),xH=q6(J6);function uH(L,V,C,H=0,M=!1){let e=M?xH:L7,t=M?J6:Y6;[V,C]=e(L,V,C);let o=L[V],a=L[V];if(V>-1)if(H==1)o=L[V],a=L[C];else if(H==-1)o=L[C],a=L[V];else for(let d=V;d<=C;d++){let v=L[d];t(v)&&(v<o?o=v:v>a&&(a=v))}return[o??x1,a??-x1]}function M7(L,V,C,H){let M=f6(L),e=f6(V);L==V&&(M==-1?(L*=C,V/=C):(L/=C,V*=C));let t=C==10?m5:X6,o=M==1?x2:k2,a=e==1?k2:x2,d=o(t($1(L))),v=a(t($1(V))),l=R3(C,d),p=R3(C,v);return C==10&&(d<0&&(l=u1(l,-d)),v<0&&(p=u1(p,-v))),H||C==2?(L=l*M,V=p*e):(L=L8(L,l),V=e7(V,p)),[L,V]}function Z4(L,V,C,H){let M=M7(L,V,C,H);return L==0&&(M[0]=0),V==0&&(M[1]=0),M}var c4=.1,S6={mode:3,pad:c4},p0={pad:0,soft:null,mode:0},ZH={min:p0,max:p0};function H7(L,V,C,H){return r7(C)?h6(L,V,C):(p0.pad=C,p0.soft=H?0:null,p0.mode=H?3:0,h6(L,V,ZH))}function i1(L,V){return L??V}function cH(L,V,C){for(V=i1(V,0),C=i1(C,L.length-1);V<=C;){if(L[V]!=null)return!0;V++}return!1}function h6(L,V,C){let H=C.min,M=C.max,e=i1(H.pad,0),t=i1(M.pad,0),o=i1(H.hard,-x1),a=i1(M.hard,x1),d=i1(H.soft,x1),v=i1(M.soft,-x1),l=i1(H.mode,0),p=i1(M.mode,0),x=V-L,Z=m5(x),g=e2($1(L),$1(V)),R=m5(g),E=$1(R-Z);(x<1e-24||E>10)&&(x=0,(L==0||V==0)&&(x=1e-24,l==2&&d!=x1&&(e=0),p==2&&v!=-x1&&(t=0)));let f=x||g||1e3,_=m5(f),k=R3(10,x2(_)),U=f*(x==0?L==0?.1:1:e),F=u1(L8(L-U,k/10),24),X=L>=d&&(l==1||l==3&&F<=d||l==2&&F>=d)?d:x1,q=e2(o,F<X&&L>=X?X:z2(X,F)),V1=f*(x==0?V==0?.1:1:t),j=u1(e7(V+V1,k/10),24),y=V<=v&&(p==1||p==3&&j>=v||p==2&&j<=v)?v:-x1,J=z2(a,j>y&&V<=y?y:e2(y,j));return q==J&&q==0&&(J=100),[q,J]}var SH=new Intl.NumberFormat(_3?vH.language:"en-US"),S4=L=>SH.format(L),u2=Math,X0=u2.PI,$1=u2.abs,x2=u2.floor,_1=u2.round,k2=u2.ceil,z2=u2.min,e2=u2.max,R3=u2.pow,f6=u2.sign,m5=u2.log10,X6=u2.log2,hH=(L,V=1)=>u2.sinh(L)*V,M4=(L,V=1)=>u2.asinh(L/V),x1=1/0;function g6(L){return(m5((L^L>>31)-(L>>31))|0)+1}function n4(L,V,C){return z2(e2(L,V),C)}function C8(L){return typeof L=="function"}function L1(L){return C8(L)?L:()=>L}var fH=()=>{},H8=L=>L,V8=(L,V)=>V,gH=L=>null,O6=L=>!0,b6=(L,V)=>L==V,OH=/\.\d*?(?=9{6,}|0{6,})/gm,V3=L=>{if(e8(L)||P5.has(L))return L;let V=`${L}`,C=V.match(OH);if(C==null)return L;let H=C[0].length-1;if(V.indexOf("e-")!=-1){let[M,e]=V.split("e");return+`${V3(M)}e${e}`}return u1(L,H)};function J5(L,V){return V3(u1(V3(L/V))*V)}function e7(L,V){return V3(k2(V3(L/V))*V)}function L8(L,V){return V3(x2(V3(L/V))*V)}function u1(L,V=0){if(e8(L))return L;let C=10**V,H=L*C*(1+Number.EPSILON);return _1(H)/C}var P5=new Map;function M8(L){return((""+L).split(".")[1]||"").length}function v0(L,V,C,H){let M=[],e=H.map(M8);for(let t=V;t<C;t++){let o=$1(t),a=u1(R3(L,t),o);for(let d=0;d<H.length;d++){let v=L==10?+`${H[d]}e${t}`:H[d]*a,l=(t>=0?0:o)+(t>=e[d]?0:e[d]),p=L==10?v:u1(v,l);M.push(p),P5.set(p,l)}}return M}var m0={},h4=[],F3=[null,null],w5=Array.isArray,e8=Number.isInteger,bH=L=>L===void 0;function k6(L){return typeof L=="string"}function r7(L){let V=!1;if(L!=null){let C=L.constructor;V=C==null||C==Object}return V}function kH(L){return L!=null&&typeof L=="object"}var yH=Object.getPrototypeOf(Uint8Array),r8="__proto__";function D3(L,V=r7){let C;if(w5(L)){let H=L.find(M=>M!=null);if(w5(H)||V(H)){C=Array(L.length);for(let M=0;M<L.length;M++)C[M]=D3(L[M],V)}else C=L.slice()}else if(L instanceof yH)C=L.slice();else if(V(L)){C={};for(let H in L)H!=r8&&(C[H]=D3(L[H],V))}else C=L;return C}function F1(L){let V=arguments;for(let C=1;C<V.length;C++){let H=V[C];for(let M in H)M!=r8&&(r7(L[M])?F1(L[M],D3(H[M])):L[M]=D3(H[M]))}return L}var wH=0,PH=1,BH=2;function TH(L,V,C){for(let H=0,M,e=-1;H<V.length;H++){let t=V[H];if(t>e){for(M=t-1;M>=0&&L[M]==null;)L[M--]=null;for(M=t+1;M<C&&L[M]==null;)L[e=M++]=null}}}function RH(L,V){if(EH(L)){let t=L[0].slice();for(let o=1;o<L.length;o++)t.push(...L[o].slice(1));return _H(t[0])||(t=DH(t)),t}let C=new Set;for(let t=0;t<L.length;t++){let a=L[t][0],d=a.length;for(let v=0;v<d;v++)C.add(a[v])}let H=[Array.from(C).sort((t,o)=>t-o)],M=H[0].length,e=new Map;for(let t=0;t<M;t++)e.set(H[0][t],t);for(let t=0;t<L.length;t++){let o=L[t],a=o[0];for(let d=1;d<o.length;d++){let v=o[d],l=Array(M).fill(void 0),p=V?V[t][d]:PH,x=[];for(let Z=0;Z<v.length;Z++){let g=v[Z],R=e.get(a[Z]);g===null?p!=wH&&(l[R]=g,p==BH&&x.push(R)):l[R]=g}TH(l,x,M),H.push(l)}}return H}var FH=typeof queueMicrotask>"u"?L=>Promise.resolve().then(L):queueMicrotask;function DH(L){let V=L[0],C=V.length,H=Array(C);for(let e=0;e<H.length;e++)H[e]=e;H.sort((e,t)=>V[e]-V[t]);let M=[];for(let e=0;e<L.length;e++){let t=L[e],o=Array(C);for(let a=0;a<C;a++)o[a]=t[H[a]];M.push(o)}return M}function EH(L){let V=L[0][0],C=V.length;for(let H=1;H<L.length;H++){let M=L[H][0];if(M.length!=C)return!1;if(M!=V){for(let e=0;e<C;e++)if(M[e]!=V[e])return!1}}return!0}function _H(L,V=100){let C=L.length;if(C<=1)return!0;let H=0,M=C-1;for(;H<=M&&L[H]==null;)H++;for(;M>=H&&L[M]==null;)M--;if(M<=H)return!0;let e=e2(1,x2((M-H+1)/V));for(let t=L[H],o=H+e;o<=M;o+=e){let a=L[o];if(a!=null){if(a<=t)return!1;t=a}}return!0}var t8=["January","February","March","April","May","June","July","August","September","October","November","December"],i8=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function o8(L){return L.slice(0,3)}var $H=i8.map(o8),NH=t8.map(o8),zH={MMMM:t8,MMM:NH,WWWW:i8,WWW:$H};function A0(L){return(L<10?"0":"")+L}function WH(L){return(L<10?"00":L<100?"0":"")+L}var IH={YYYY:L=>L.getFullYear(),YY:L=>(L.getFullYear()+"").slice(2),MMMM:(L,V)=>V.MMMM[L.getMonth()],MMM:(L,V)=>V.MMM[L.getMonth()],MM:L=>A0(L.getMonth()+1),M:L=>L.getMonth()+1,DD:L=>A0(L.getDate()),D:L=>L.getDate(),WWWW:(L,V)=>V.WWWW[L.getDay()],WWW:(L,V)=>V.WWW[L.getDay()],HH:L=>A0(L.getHours()),H:L=>L.getHours(),h:L=>{let V=L.getHours();return V==0?12:V>12?V-12:V},AA:L=>L.getHours()>=12?"PM":"AM",aa:L=>L.getHours()>=12?"pm":"am",a:L=>L.getHours()>=12?"p":"a",mm:L=>A0(L.getMinutes()),m:L=>L.getMinutes(),ss:L=>A0(L.getSeconds()),s:L=>L.getSeconds(),fff:L=>WH(L.getMilliseconds())};function f4(L,V){V=V||zH;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,M;for(;M=H.exec(L);)C.push(M[0][0]=="{"?IH[M[1]]:M[0]);return e=>{let t="";for(let o=0;o<C.length;o++)t+=typeof C[o]=="string"?C[o]:C[o](e,V);return t}}var UH=new Intl.DateTimeFormat().resolvedOptions().timeZone;function GH(L,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+L+L.getTimezoneOffset()*6e4):V==UH?C=L:(C=new Date(L.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(L.getMilliseconds())),C}var a8=L=>L%1==0,V7=[1,2,2.5,5],QH=v0(10,-32,0,V7),A8=v0(10,0,32,V7),KH=A8.filter(a8),X5=QH.concat(A8),g4=`
`,n8="{YYYY}",y6=g4+n8,d8="{M}/{D}",l0=g4+d8,Y0=l0+"/{YY}",l8="{aa}",jH="{h}:{mm}",B3=jH+l8,w6=g4+B3,P6=":{ss}",p1=null;function p8(L){let V=L*1e3,C=V*60,H=C*60,M=H*24,e=M*30,t=M*365,a=(L==1?v0(10,0,3,V7).filter(a8):v0(10,-3,0,V7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,M,M*2,M*3,M*4,M*5,M*6,M*7,M*8,M*9,M*10,M*15,e,e*2,e*3,e*4,e*6,t,t*2,t*5,t*10,t*25,t*50,t*100]),d=[[t,n8,p1,p1,p1,p1,p1,p1,1],[M*28,"{MMM}",y6,p1,p1,p1,p1,p1,1],[M,d8,y6,p1,p1,p1,p1,p1,1],[H,"{h}"+l8,Y0,p1,l0,p1,p1,p1,1],[C,B3,Y0,p1,l0,p1,p1,p1,1],[V,P6,Y0+" "+B3,p1,l0+" "+B3,p1,w6,p1,1],[L,P6+".{fff}",Y0+" "+B3,p1,l0+" "+B3,p1,w6,p1,1]];function v(l){return(p,x,Z,g,R,E)=>{let f=[],_=R>=t,k=R>=e&&R<t,U=l(Z),F=u1(U*L,3),X=e4(U.getFullYear(),_?0:U.getMonth(),k||_?1:U.getDate()),q=u1(X*L,3);if(k||_){let V1=k?R/e:0,j=_?R/t:0,y=F==q?F:u1(e4(X.getFullYear()+j,X.getMonth()+V1,1)*L,3),J=new Date(_1(y/L)),$=J.getFullYear(),Q=J.getMonth();for(let I=0;y<=g;I++){let M1=e4($+j*I,Q+V1*I,1),W=M1-l(u1(M1*L,3));y=u1((+M1+W)*L,3),y<=g&&f.push(y)}}else{let V1=R>=M?M:R,j=x2(Z)-x2(F),y=q+j+e7(F-q,V1);f.push(y);let J=l(y),$=J.getHours()+J.getMinutes()/C+J.getSeconds()/H,Q=R/H,I=p.axes[x]._space,M1=E/I;for(;y=u1(y+R,L==1?0:3),!(y>g);)if(Q>1){let W=x2(u1($+Q,6))%24,r1=l(y).getHours()-W;r1>1&&(r1=-1),y-=r1*H,$=($+Q)%24;let v1=f[f.length-1];u1((y-v1)/R,3)*M1>=.7&&f.push(y)}else f.push(y)}return f}}return[a,d,v]}var[qH,YH,JH]=p8(1),[XH,CV,HV]=p8(.001);v0(2,-53,53,[1]);function B6(L,V){return L.map(C=>C.map((H,M)=>M==0||M==8||H==null?H:V(M==1||C[8]==0?H:C[1]+H)))}function T6(L,V){return(C,H,M,e,t)=>{let o=V.find(Z=>t>=Z[0])||V[V.length-1],a,d,v,l,p,x;return H.map(Z=>{let g=L(Z),R=g.getFullYear(),E=g.getMonth(),f=g.getDate(),_=g.getHours(),k=g.getMinutes(),U=g.getSeconds(),F=R!=a&&o[2]||E!=d&&o[3]||f!=v&&o[4]||_!=l&&o[5]||k!=p&&o[6]||U!=x&&o[7]||o[1];return a=R,d=E,v=f,l=_,p=k,x=U,F(g)})}}function VV(L,V){let C=f4(V);return(H,M,e,t,o)=>M.map(a=>C(L(a)))}function e4(L,V,C){return new Date(L,V,C)}function R6(L,V){return V(L)}var LV="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function F6(L,V){return(C,H,M,e)=>e==null?x4:V(L(H))}function MV(L,V){let C=L.series[V];return C.width?C.stroke(L,V):C.points.width?C.points.stroke(L,V):null}function eV(L,V){return L.series[V].fill(L,V)}var rV={show:!0,live:!0,isolate:!1,mount:fH,markers:{show:!0,width:2,stroke:MV,fill:eV,dash:"solid"},idx:null,idxs:null,values:[]};function tV(L,V){let C=L.cursor.points,H=b2(),M=C.size(L,V);g1(H,n0,M),g1(H,d0,M);let e=M/-2;g1(H,"marginLeft",e),g1(H,"marginTop",e);let t=C.width(L,V,M);return t&&g1(H,"borderWidth",t),H}function iV(L,V){let C=L.series[V].points;return C._fill||C._stroke}function oV(L,V){let C=L.series[V].points;return C._stroke||C._fill}function aV(L,V){return L.series[V].points.size}var r4=[0,0];function AV(L,V,C){return r4[0]=V,r4[1]=C,r4}function J0(L,V,C,H=!0){return M=>{M.button==0&&(!H||M.target==V)&&C(M)}}function t4(L,V,C,H=!0){return M=>{(!H||M.target==V)&&C(M)}}var nV={show:!0,x:!0,y:!0,lock:!1,move:AV,points:{one:!1,show:tV,size:aV,width:0,stroke:oV,fill:iV},bind:{mousedown:J0,mouseup:J0,click:J0,dblclick:J0,mousemove:t4,mouseleave:t4,mouseenter:t4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(L,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(L,V,C,H,M)=>H-M,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},m8={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},O4=F1({},m8,{filter:V8}),v8=F1({},O4,{size:10}),s8=F1({},m8,{show:!1}),b4='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',x8="bold "+b4,u8=1.5,D6={show:!0,scale:"x",stroke:s4,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:x8,side:2,grid:O4,ticks:v8,border:s8,font:b4,lineGap:u8,rotate:0},dV="Value",lV="Time",E6={show:!0,scale:"x",auto:!1,sorted:1,min:x1,max:-x1,idxs:[]};function pV(L,V,C,H,M){return V.map(e=>e==null?"":S4(e))}function mV(L,V,C,H,M,e,t){let o=[],a=P5.get(M)||0;C=t?C:u1(e7(C,M),a);for(let d=C;d<=H;d=u1(d+M,a))o.push(Object.is(d,-0)?0:d);return o}function d4(L,V,C,H,M,e,t){let o=[],a=L.scales[L.axes[V].scale].log,d=a==10?m5:X6,v=x2(d(C));M=R3(a,v),a==10&&(M=X5[N2(M,X5)]);let l=C,p=M*a;a==10&&(p=X5[N2(p,X5)]);do o.push(l),l=l+M,a==10&&!P5.has(l)&&(l=u1(l,P5.get(M))),l>=p&&(M=l,p=M*a,a==10&&(p=X5[N2(p,X5)]));while(l<=H);return o}function vV(L,V,C,H,M,e,t){let a=L.scales[L.axes[V].scale].asinh,d=H>a?d4(L,V,e2(a,C),H,M):[a],v=H>=0&&C<=0?[0]:[];return(C<-a?d4(L,V,e2(a,-H),-C,M):[a]).reverse().map(p=>-p).concat(v,d)}var Z8=/./,sV=/[12357]/,xV=/[125]/,_6=/1/,l4=(L,V,C,H)=>L.map((M,e)=>V==4&&M==0||e%H==0&&C.test(M.toExponential()[M<0?1:0])?M:null);function uV(L,V,C,H,M){let e=L.axes[C],t=e.scale,o=L.scales[t],a=L.valToPos,d=e._space,v=a(10,t),l=a(9,t)-v>=d?Z8:a(7,t)-v>=d?sV:a(5,t)-v>=d?xV:_6;if(l==_6){let p=$1(a(1,t)-v);if(p<d)return l4(V.slice().reverse(),o.distr,l,k2(d/p)).reverse()}return l4(V,o.distr,l,1)}function ZV(L,V,C,H,M){let e=L.axes[C],t=e.scale,o=e._space,a=L.valToPos,d=$1(a(1,t)-a(2,t));return d<o?l4(V.slice().reverse(),3,Z8,k2(o/d)).reverse():V}function cV(L,V,C,H){return H==null?x4:V==null?"":S4(V)}var $6={show:!0,scale:"y",stroke:s4,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:x8,side:3,grid:O4,ticks:v8,border:s8,font:b4,lineGap:u8,rotate:0};function SV(L,V){let C=3+(L||1)*2;return u1(C*V,3)}function hV(L,V){let{scale:C,idxs:H}=L.series[0],M=L._data[0],e=L.valToPos(M[H[0]],C,!0),t=L.valToPos(M[H[1]],C,!0),o=$1(t-e),a=L.series[V],d=o/(a.points.space*A1);return H[1]-H[0]<=d}var N6={scale:null,auto:!0,sorted:0,min:x1,max:-x1},c8=(L,V,C,H,M)=>M,z6={show:!0,auto:!0,sorted:0,gaps:c8,alpha:1,facets:[F1({},N6,{scale:"x"}),F1({},N6,{scale:"y"})]},W6={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:c8,alpha:1,points:{show:hV,filter:null},values:null,min:x1,max:-x1,idxs:[],path:null,clip:null};function fV(L,V,C,H,M){return C/10}var S8={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},gV=F1({},S8,{time:!1,ori:1}),I6={};function h8(L,V){let C=I6[L];return C||(C={key:L,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(M=>M!=H)},pub(H,M,e,t,o,a,d){for(let v=0;v<C.plots.length;v++)C.plots[v]!=M&&C.plots[v].pub(H,M,e,t,o,a,d)}},L!=null&&(I6[L]=C)),C}var E3=1,p4=2;function L3(L,V,C){let H=L.mode,M=L.series[V],e=H==2?L._data[V]:L._data,t=L.scales,o=L.bbox,a=e[0],d=H==2?e[1]:e[V],v=H==2?t[M.facets[0].scale]:t[L.series[0].scale],l=H==2?t[M.facets[1].scale]:t[M.scale],p=o.left,x=o.top,Z=o.width,g=o.height,R=L.valToPosH,E=L.valToPosV;return v.ori==0?C(M,a,d,v,l,R,E,p,x,Z,g,i7,$3,a7,g8,b8):C(M,a,d,v,l,E,R,x,p,g,Z,o7,N3,w4,O8,k8)}function k4(L,V){let C=0,H=0,M=i1(L.bands,h4);for(let e=0;e<M.length;e++){let t=M[e];t.series[0]==V?C=t.dir:t.series[1]==V&&(t.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function OV(L,V,C,H,M){let e=L.mode,t=L.series[V],o=e==2?t.facets[1].scale:t.scale,a=L.scales[o];return M==-1?a.min:M==1?a.max:a.distr==3?a.dir==1?a.min:a.max:0}function v5(L,V,C,H,M,e){return L3(L,V,(t,o,a,d,v,l,p,x,Z,g,R)=>{let E=t.pxRound,f=d.dir*(d.ori==0?1:-1),_=d.ori==0?$3:N3,k,U;f==1?(k=C,U=H):(k=H,U=C);let F=E(l(o[k],d,g,x)),X=E(p(a[k],v,R,Z)),q=E(l(o[U],d,g,x)),V1=E(p(e==1?v.max:v.min,v,R,Z)),j=new Path2D(M);return _(j,q,V1),_(j,F,V1),_(j,F,X),j})}function t7(L,V,C,H,M,e){let t=null;if(L.length>0){t=new Path2D;let o=V==0?a7:w4,a=C;for(let l=0;l<L.length;l++){let p=L[l];if(p[1]>p[0]){let x=p[0]-a;x>0&&o(t,a,H,x,H+e),a=p[1]}}let d=C+M-a,v=10;d>0&&o(t,a,H-v/2,d,H+e+v)}return t}function bV(L,V,C){let H=L[L.length-1];H&&H[0]==V?H[1]=C:L.push([V,C])}function y4(L,V,C,H,M,e,t){let o=[],a=L.length;for(let d=M==1?C:H;d>=C&&d<=H;d+=M)if(V[d]===null){let l=d,p=d;if(M==1)for(;++d<=H&&V[d]===null;)p=d;else for(;--d>=C&&V[d]===null;)p=d;let x=e(L[l]),Z=p==l?x:e(L[p]),g=l-M;x=t<=0&&g>=0&&g<a?e(L[g]):x;let E=p+M;Z=t>=0&&E>=0&&E<a?e(L[E]):Z,Z>=x&&o.push([x,Z])}return o}function U6(L){return L==0?H8:L==1?_1:V=>J5(V,L)}function f8(L){let V=L==0?i7:o7,C=L==0?(M,e,t,o,a,d)=>{M.arcTo(e,t,o,a,d)}:(M,e,t,o,a,d)=>{M.arcTo(t,e,a,o,d)},H=L==0?(M,e,t,o,a)=>{M.rect(e,t,o,a)}:(M,e,t,o,a)=>{M.rect(t,e,a,o)};return(M,e,t,o,a,d=0,v=0)=>{d==0&&v==0?H(M,e,t,o,a):(d=z2(d,o/2,a/2),v=z2(v,o/2,a/2),V(M,e+d,t),C(M,e+o,t,e+o,t+a,d),C(M,e+o,t+a,e,t+a,v),C(M,e,t+a,e,t,v),C(M,e,t,e+o,t,d),M.closePath())}}var i7=(L,V,C)=>{L.moveTo(V,C)},o7=(L,V,C)=>{L.moveTo(C,V)},$3=(L,V,C)=>{L.lineTo(V,C)},N3=(L,V,C)=>{L.lineTo(C,V)},a7=f8(0),w4=f8(1),g8=(L,V,C,H,M,e)=>{L.arc(V,C,H,M,e)},O8=(L,V,C,H,M,e)=>{L.arc(C,V,H,M,e)},b8=(L,V,C,H,M,e,t)=>{L.bezierCurveTo(V,C,H,M,e,t)},k8=(L,V,C,H,M,e,t)=>{L.bezierCurveTo(C,V,M,H,t,e)};function y8(L){return(V,C,H,M,e)=>L3(V,C,(t,o,a,d,v,l,p,x,Z,g,R)=>{let{pxRound:E,points:f}=t,_,k;d.ori==0?(_=i7,k=g8):(_=o7,k=O8);let U=u1(f.width*A1,3),F=(f.size-f.width)/2*A1,X=u1(F*2,3),q=new Path2D,V1=new Path2D,{left:j,top:y,width:J,height:$}=V.bbox;a7(V1,j-X,y-X,J+X*2,$+X*2);let Q=I=>{if(a[I]!=null){let M1=E(l(o[I],d,g,x)),W=E(p(a[I],v,R,Z));_(q,M1+F,W),k(q,M1,W,F,0,X0*2)}};if(e)e.forEach(Q);else for(let I=H;I<=M;I++)Q(I);return{stroke:U>0?q:null,fill:q,clip:V1,flags:E3|p4}})}function w8(L){return(V,C,H,M,e,t)=>{H!=M&&(e!=H&&t!=H&&L(V,C,H),e!=M&&t!=M&&L(V,C,M),L(V,C,t))}}var kV=w8($3),yV=w8(N3);function P8(L){let V=i1(L?.alignGaps,0);return(C,H,M,e)=>L3(C,H,(t,o,a,d,v,l,p,x,Z,g,R)=>{[M,e]=L7(a,M,e);let E=t.pxRound,f=$=>E(l($,d,g,x)),_=$=>E(p($,v,R,Z)),k,U;d.ori==0?(k=$3,U=kV):(k=N3,U=yV);let F=d.dir*(d.ori==0?1:-1),X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:E3},q=X.stroke,V1=!1;if(e-M>=g*4){let $=N=>C.posToVal(N,d.key,!0),Q=null,I=null,M1,W,t2,O1=f(o[F==1?M:e]),r1=f(o[M]),v1=f(o[e]),C1=$(F==1?r1+1:v1-1);for(let N=F==1?M:e;N>=M&&N<=e;N+=F){let D1=o[N],b1=(F==1?D1<C1:D1>C1)?O1:f(D1),n1=a[N];b1==O1?n1!=null?(W=n1,Q==null?(k(q,b1,_(W)),M1=Q=I=W):W<Q?Q=W:W>I&&(I=W)):n1===null&&(V1=!0):(Q!=null&&U(q,O1,_(Q),_(I),_(M1),_(W)),n1!=null?(W=n1,k(q,b1,_(W)),Q=I=M1=W):(Q=I=null,n1===null&&(V1=!0)),O1=b1,C1=$(O1+F))}Q!=null&&Q!=I&&t2!=O1&&U(q,O1,_(Q),_(I),_(M1),_(W))}else for(let $=F==1?M:e;$>=M&&$<=e;$+=F){let Q=a[$];Q===null?V1=!0:Q!=null&&k(q,f(o[$]),_(Q))}let[y,J]=k4(C,H);if(t.fill!=null||y!=0){let $=X.fill=new Path2D(q),Q=t.fillTo(C,H,t.min,t.max,y),I=_(Q),M1=f(o[M]),W=f(o[e]);F==-1&&([W,M1]=[M1,W]),k($,W,I),k($,M1,I)}if(!t.spanGaps){let $=[];V1&&$.push(...y4(o,a,M,e,F,f,V)),X.gaps=$=t.gaps(C,H,M,e,$),X.clip=t7($,d.ori,x,Z,g,R)}return J!=0&&(X.band=J==2?[v5(C,H,M,e,q,-1),v5(C,H,M,e,q,1)]:v5(C,H,M,e,q,J)),X})}function wV(L){let V=i1(L.align,1),C=i1(L.ascDesc,!1),H=i1(L.alignGaps,0),M=i1(L.extend,!1);return(e,t,o,a)=>L3(e,t,(d,v,l,p,x,Z,g,R,E,f,_)=>{[o,a]=L7(l,o,a);let k=d.pxRound,{left:U,width:F}=e.bbox,X=r1=>k(Z(r1,p,f,R)),q=r1=>k(g(r1,x,_,E)),V1=p.ori==0?$3:N3,j={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:E3},y=j.stroke,J=p.dir*(p.ori==0?1:-1),$=q(l[J==1?o:a]),Q=X(v[J==1?o:a]),I=Q,M1=Q;M&&V==-1&&(M1=U,V1(y,M1,$)),V1(y,Q,$);for(let r1=J==1?o:a;r1>=o&&r1<=a;r1+=J){let v1=l[r1];if(v1==null)continue;let C1=X(v[r1]),N=q(v1);V==1?V1(y,C1,$):V1(y,I,N),V1(y,C1,N),$=N,I=C1}let W=I;M&&V==1&&(W=U+F,V1(y,W,$));let[t2,O1]=k4(e,t);if(d.fill!=null||t2!=0){let r1=j.fill=new Path2D(y),v1=d.fillTo(e,t,d.min,d.max,t2),C1=q(v1);V1(r1,W,C1),V1(r1,M1,C1)}if(!d.spanGaps){let r1=[];r1.push(...y4(v,l,o,a,J,X,H));let v1=d.width*A1/2,C1=C||V==1?v1:-v1,N=C||V==-1?-v1:v1;r1.forEach(D1=>{D1[0]+=C1,D1[1]+=N}),j.gaps=r1=d.gaps(e,t,o,a,r1),j.clip=t7(r1,p.ori,R,E,f,_)}return O1!=0&&(j.band=O1==2?[v5(e,t,o,a,y,-1),v5(e,t,o,a,y,1)]:v5(e,t,o,a,y,O1)),j})}function G6(L,V,C,H,M,e,t=x1){if(L.length>1){let o=null;for(let a=0,d=1/0;a<L.length;a++)if(V[a]!==void 0){if(o!=null){let v=$1(L[a]-L[o]);v<d&&(d=v,t=$1(C(L[a],H,M,e)-C(L[o],H,M,e)))}o=a}}return t}function PV(L){L=L||m0;let V=i1(L.size,[.6,x1,1]),C=L.align||0,H=L.gap||0,M=L.radius;M=M==null?[0,0]:typeof M=="number"?[M,0]:M;let e=L1(M),t=1-V[0],o=i1(V[1],x1),a=i1(V[2],1),d=i1(L.disp,m0),v=i1(L.each,x=>{}),{fill:l,stroke:p}=d;return(x,Z,g,R)=>L3(x,Z,(E,f,_,k,U,F,X,q,V1,j,y)=>{let J=E.pxRound,$=C,Q=H*A1,I=o*A1,M1=a*A1,W,t2;k.ori==0?[W,t2]=e(x,Z):[t2,W]=e(x,Z);let O1=k.dir*(k.ori==0?1:-1),r1=k.ori==0?a7:w4,v1=k.ori==0?v:(T,Z1,E1,t3,D5,Q2,E5)=>{v(T,Z1,E1,D5,t3,E5,Q2)},C1=i1(x.bands,h4).find(T=>T.series[0]==Z),N=C1!=null?C1.dir:0,D1=E.fillTo(x,Z,E.min,E.max,N),X1=J(X(D1,U,y,V1)),b1,n1,P2,A2=j,y1=J(E.width*A1),G2=!1,e5=null,Z2=null,u5=null,M3=null;l!=null&&(y1==0||p!=null)&&(G2=!0,e5=l.values(x,Z,g,R),Z2=new Map,new Set(e5).forEach(T=>{T!=null&&Z2.set(T,new Path2D)}),y1>0&&(u5=p.values(x,Z,g,R),M3=new Map,new Set(u5).forEach(T=>{T!=null&&M3.set(T,new Path2D)})));let{x0:e3,size:Q3}=d;if(e3!=null&&Q3!=null){$=1,f=e3.values(x,Z,g,R),e3.unit==2&&(f=f.map(E1=>x.posToVal(q+E1*j,k.key,!0)));let T=Q3.values(x,Z,g,R);Q3.unit==2?n1=T[0]*j:n1=F(T[0],k,j,q)-F(0,k,j,q),A2=G6(f,_,F,k,j,q,A2),P2=A2-n1+Q}else A2=G6(f,_,F,k,j,q,A2),P2=A2*t+Q,n1=A2-P2;P2<1&&(P2=0),y1>=n1/2&&(y1=0),P2<5&&(J=H8);let x0=P2>0,R5=A2-P2-(x0?y1:0);n1=J(n4(R5,M1,I)),b1=($==0?n1/2:$==O1?0:n1)-$*O1*(($==0?Q/2:0)+(x0?y1/2:0));let C2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},r3=G2?null:new Path2D,r5=null;if(C1!=null)r5=x.data[C1.series[1]];else{let{y0:T,y1:Z1}=d;T!=null&&Z1!=null&&(_=Z1.values(x,Z,g,R),r5=T.values(x,Z,g,R))}let F5=W*n1,Y=t2*n1;for(let T=O1==1?g:R;T>=g&&T<=R;T+=O1){let Z1=_[T];if(Z1==null)continue;if(r5!=null){let i2=r5[T]??0;if(Z1-i2==0)continue;X1=X(i2,U,y,V1)}let E1=k.distr!=2||d!=null?f[T]:T,t3=F(E1,k,j,q),D5=X(i1(Z1,D1),U,y,V1),Q2=J(t3-b1),E5=J(e2(D5,X1)),n2=J(z2(D5,X1)),c2=E5-n2;if(Z1!=null){let i2=Z1<0?Y:F5,B2=Z1<0?F5:Y;G2?(y1>0&&u5[T]!=null&&r1(M3.get(u5[T]),Q2,n2+x2(y1/2),n1,e2(0,c2-y1),i2,B2),e5[T]!=null&&r1(Z2.get(e5[T]),Q2,n2+x2(y1/2),n1,e2(0,c2-y1),i2,B2)):r1(r3,Q2,n2+x2(y1/2),n1,e2(0,c2-y1),i2,B2),v1(x,Z,T,Q2-y1/2,n2,n1+y1,c2)}}return y1>0?C2.stroke=G2?M3:r3:G2||(C2._fill=E.width==0?E._fill:E._stroke??E._fill,C2.width=0),C2.fill=G2?Z2:r3,C2})}function BV(L,V){let C=i1(V?.alignGaps,0);return(H,M,e,t)=>L3(H,M,(o,a,d,v,l,p,x,Z,g,R,E)=>{[e,t]=L7(d,e,t);let f=o.pxRound,_=W=>f(p(W,v,R,Z)),k=W=>f(x(W,l,E,g)),U,F,X;v.ori==0?(U=i7,X=$3,F=b8):(U=o7,X=N3,F=k8);let q=v.dir*(v.ori==0?1:-1),V1=_(a[q==1?e:t]),j=V1,y=[],J=[];for(let W=q==1?e:t;W>=e&&W<=t;W+=q)if(d[W]!=null){let O1=a[W],r1=_(O1);y.push(j=r1),J.push(k(d[W]))}let $={stroke:L(y,J,U,X,F,f),fill:null,clip:null,band:null,gaps:null,flags:E3},Q=$.stroke,[I,M1]=k4(H,M);if(o.fill!=null||I!=0){let W=$.fill=new Path2D(Q),t2=o.fillTo(H,M,o.min,o.max,I),O1=k(t2);X(W,j,O1),X(W,V1,O1)}if(!o.spanGaps){let W=[];W.push(...y4(a,d,e,t,q,_,C)),$.gaps=W=o.gaps(H,M,e,t,W),$.clip=t7(W,v.ori,Z,g,R,E)}return M1!=0&&($.band=M1==2?[v5(H,M,e,t,Q,-1),v5(H,M,e,t,Q,1)]:v5(H,M,e,t,Q,M1)),$})}function TV(L){return BV(RV,L)}function RV(L,V,C,H,M,e){let t=L.length;if(t<2)return null;let o=new Path2D;if(C(o,L[0],V[0]),t==2)H(o,L[1],V[1]);else{let a=Array(t),d=Array(t-1),v=Array(t-1),l=Array(t-1);for(let p=0;p<t-1;p++)v[p]=V[p+1]-V[p],l[p]=L[p+1]-L[p],d[p]=v[p]/l[p];a[0]=d[0];for(let p=1;p<t-1;p++)d[p]===0||d[p-1]===0||d[p-1]>0!=d[p]>0?a[p]=0:(a[p]=3*(l[p-1]+l[p])/((2*l[p]+l[p-1])/d[p-1]+(l[p]+2*l[p-1])/d[p]),isFinite(a[p])||(a[p]=0));a[t-1]=d[t-2];for(let p=0;p<t-1;p++)M(o,L[p]+l[p]/3,V[p]+a[p]*l[p]/3,L[p+1]-l[p]/3,V[p+1]-a[p+1]*l[p]/3,L[p+1],V[p+1])}return o}var m4=new Set;function Q6(){for(let L of m4)L.syncRect(!0)}_3&&(H3(pH,T3,Q6),H3(mH,T3,Q6,!0),H3(C7,T3,()=>{w1.pxRatio=A1}));var FV=P8(),DV=y8();function K6(L,V,C,H){return(H?[L[0],L[1]].concat(L.slice(2)):[L[0]].concat(L.slice(1))).map((e,t)=>v4(e,t,V,C))}function EV(L,V){return L.map((C,H)=>H==0?{}:F1({},V,C))}function v4(L,V,C,H){return F1({},V==0?C:H,L)}function B8(L,V,C){return V==null?F3:[V,C]}var _V=B8;function $V(L,V,C){return V==null?F3:H7(V,C,c4,!0)}function T8(L,V,C,H){return V==null?F3:M7(V,C,L.scales[H].log,!1)}var NV=T8;function R8(L,V,C,H){return V==null?F3:Z4(V,C,L.scales[H].log,!1)}var zV=R8;function WV(L,V,C,H,M){let e=e2(g6(L),g6(V)),t=V-L,o=N2(M/H*t,C);do{let a=C[o],d=H*a/t;if(d>=M&&e+(a<5?P5.get(a):0)<=17)return[a,d]}while(++o<C.length);return[0,0]}function j6(L){let V,C;return L=L.replace(/(\d+)px/,(H,M)=>(V=_1((C=+M)*A1))+"px"),[L,V,C]}function IV(L){L.show&&[L.font,L.labelFont].forEach(V=>{let C=u1(V[2]*A1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function w1(L,V,C){let H={mode:i1(L.mode,1)},M=H.mode;function e(r,i,A,n){let m=i.valToPct(r);return n+A*(i.dir==-1?1-m:m)}function t(r,i,A,n){let m=i.valToPct(r);return n+A*(i.dir==-1?m:1-m)}function o(r,i,A,n){return i.ori==0?e(r,i,A,n):t(r,i,A,n)}H.valToPosH=e,H.valToPosV=t;let a=!1;H.status=0;let d=H.root=b2(YC);if(L.id!=null&&(d.id=L.id),s2(d,L.class),L.title){let r=b2(CH,d);r.textContent=L.title}let v=$2("canvas"),l=H.ctx=v.getContext("2d"),p=b2(HH,d);H3("click",p,r=>{r.target===Z&&(S1!=s3||k1!=x3)&&q1.click(H,r)},!0);let x=H.under=b2(VH,p);p.appendChild(v);let Z=H.over=b2(LH,p);L=D3(L);let g=+i1(L.pxAlign,1),R=U6(g);(L.plugins||[]).forEach(r=>{r.opts&&(L=r.opts(H,L)||L)});let E=L.ms||.001,f=H.series=M==1?K6(L.series||[],E6,W6,!1):EV(L.series||[null],z6),_=H.axes=K6(L.axes||[],D6,$6,!0),k=H.scales={},U=H.bands=L.bands||[];U.forEach(r=>{r.fill=L1(r.fill||null),r.dir=i1(r.dir,-1)});let F=M==2?f[1].facets[0].scale:f[0].scale,X={axes:dC,series:iC},q=(L.drawOrder||["axes","series"]).map(r=>X[r]);function V1(r){let i=r.distr==3?A=>m5(A>0?A:r.clamp(H,A,r.min,r.max,r.key)):r.distr==4?A=>M4(A,r.asinh):r.distr==100?A=>r.fwd(A):A=>A;return A=>{let n=i(A),{_min:m,_max:s}=r,c=s-m;return(n-m)/c}}function j(r){let i=k[r];if(i==null){let A=(L.scales||m0)[r]||m0;if(A.from!=null){j(A.from);let n=F1({},k[A.from],A,{key:r});n.valToPct=V1(n),k[r]=n}else{i=k[r]=F1({},r==F?S8:gV,A),i.key=r;let n=i.time,m=i.range,s=w5(m);if((r!=F||M==2&&!n)&&(s&&(m[0]==null||m[1]==null)&&(m={min:m[0]==null?S6:{mode:1,hard:m[0],soft:m[0]},max:m[1]==null?S6:{mode:1,hard:m[1],soft:m[1]}},s=!1),!s&&r7(m))){let c=m;m=(h,O,w)=>O==null?F3:H7(O,w,c)}i.range=L1(m||(n?_V:r==F?i.distr==3?NV:i.distr==4?zV:B8:i.distr==3?T8:i.distr==4?R8:$V)),i.auto=L1(s?!1:i.auto),i.clamp=L1(i.clamp||fV),i._min=i._max=null,i.valToPct=V1(i)}}}j("x"),j("y"),M==1&&f.forEach(r=>{j(r.scale)}),_.forEach(r=>{j(r.scale)});for(let r in L.scales)j(r);let y=k[F],J=y.distr,$,Q;y.ori==0?(s2(d,JC),$=e,Q=t):(s2(d,XC),$=t,Q=e);let I={};for(let r in k){let i=k[r];(i.min!=null||i.max!=null)&&(I[r]={min:i.min,max:i.max},i.min=i.max=null)}let M1=L.tzDate||(r=>new Date(_1(r/E))),W=L.fmtDate||f4,t2=E==1?JH(M1):HV(M1),O1=T6(M1,B6(E==1?YH:CV,W)),r1=F6(M1,R6(LV,W)),v1=[],C1=H.legend=F1({},rV,L.legend),N=H.cursor=F1({},nV,{drag:{y:M==2}},L.cursor),D1=C1.show,X1=N.show,b1=C1.markers;C1.idxs=v1,b1.width=L1(b1.width),b1.dash=L1(b1.dash),b1.stroke=L1(b1.stroke),b1.fill=L1(b1.fill);let n1,P2,A2,y1=[],G2=[],e5,Z2=!1,u5={};if(C1.live){let r=f[1]?f[1].values:null;Z2=r!=null,e5=Z2?r(H,1,0):{_:0};for(let i in e5)u5[i]=x4}if(D1)if(n1=$2("table",oH,d),A2=$2("tbody",null,n1),C1.mount(H,n1),Z2){P2=$2("thead",null,n1,A2);let r=$2("tr",null,P2);$2("th",null,r);for(var M3 in e5)$2("th",a6,r).textContent=M3}else s2(n1,AH),C1.live&&s2(n1,aH);let e3={show:!0},Q3={show:!1};function x0(r,i){if(i==0&&(Z2||!C1.live||M==2))return F3;let A=[],n=$2("tr",nH,A2,A2.childNodes[i]);s2(n,r.class),r.show||s2(n,C3);let m=$2("th",null,n);if(b1.show){let h=b2(dH,m);if(i>0){let O=b1.width(H,i);O&&(h.style.border=O+"px "+b1.dash(H,i)+" "+b1.stroke(H,i)),h.style.background=b1.fill(H,i)}}let s=b2(a6,m);r.label instanceof HTMLElement?s.appendChild(r.label):s.textContent=r.label,i>0&&(b1.show||(s.style.color=r.width>0?b1.stroke(H,i):b1.fill(H,i)),C2("click",m,h=>{if(N._lock)return;$5(h);let O=f.indexOf(r);if((h.ctrlKey||h.metaKey)!=C1.isolate){let w=f.some((B,D)=>D>0&&D!=O&&B.show);f.forEach((B,D)=>{D>0&&j2(D,w?D==O?e3:Q3:e3,!0,R1.setSeries)})}else j2(O,{show:!r.show},!0,R1.setSeries)},!1),o3&&C2(l6,m,h=>{N._lock||($5(h),j2(f.indexOf(r),Z3,!0,R1.setSeries))},!1));for(var c in e5){let h=$2("td",lH,n);h.textContent="--",A.push(h)}return[n,A]}let R5=new Map;function C2(r,i,A,n=!0){let m=R5.get(i)||{},s=N.bind[r](H,i,A,n);s&&(H3(r,i,m[r]=s),R5.set(i,m))}function r3(r,i,A){let n=R5.get(i)||{};for(let m in n)(r==null||m==r)&&(A4(m,i,n[m]),delete n[m]);r==null&&R5.delete(i)}let r5=0,F5=0,Y=0,T=0,Z1=0,E1=0,t3=Z1,D5=E1,Q2=Y,E5=T,n2=0,c2=0,i2=0,B2=0;H.bbox={};let p7=!1,u0=!1,i3=!1,_5=!1,Z0=!1,S2=!1;function m7(r,i,A){(A||r!=H.width||i!=H.height)&&z4(r,i),l3(!1),i3=!0,u0=!0,p3()}function z4(r,i){H.width=r5=Y=r,H.height=F5=T=i,Z1=E1=0,HC(),VC();let A=H.bbox;n2=A.left=J5(Z1*A1,.5),c2=A.top=J5(E1*A1,.5),i2=A.width=J5(Y*A1,.5),B2=A.height=J5(T*A1,.5)}let J8=3;function X8(){let r=!1,i=0;for(;!r;){i++;let A=AC(i),n=nC(i);r=i==J8||A&&n,r||(z4(H.width,H.height),u0=!0)}}function CC({width:r,height:i}){m7(r,i)}H.setSize=CC;function HC(){let r=!1,i=!1,A=!1,n=!1;_.forEach((m,s)=>{if(m.show&&m._show){let{side:c,_size:h}=m,O=c%2,w=m.label!=null?m.labelSize:0,B=h+w;B>0&&(O?(Y-=B,c==3?(Z1+=B,n=!0):A=!0):(T-=B,c==0?(E1+=B,r=!0):i=!0))}}),N5[0]=r,N5[1]=A,N5[2]=i,N5[3]=n,Y-=Z5[1]+Z5[3],Z1+=Z5[3],T-=Z5[2]+Z5[0],E1+=Z5[0]}function VC(){let r=Z1+Y,i=E1+T,A=Z1,n=E1;function m(s,c){switch(s){case 1:return r+=c,r-c;case 2:return i+=c,i-c;case 3:return A-=c,A+c;case 0:return n-=c,n+c}}_.forEach((s,c)=>{if(s.show&&s._show){let h=s.side;s._pos=m(h,s._size),s.label!=null&&(s._lpos=m(h,s.labelSize))}})}if(N.dataIdx==null){let r=N.hover,i=r.skip=new Set(r.skip??[]);i.add(void 0);let A=r.prox=L1(r.prox),n=r.bias??=0;N.dataIdx=(m,s,c,h)=>{if(s==0)return c;let O=c,w=A(m,s,c,h)??x1,B=w>=0&&w<x1,D=y.ori==0?Y:T,K=N.left,o1=V[0],t1=V[s];if(i.has(t1[c])){O=null;let H1=null,G=null,z;if(n==0||n==-1)for(z=c;H1==null&&z-- >0;)i.has(t1[z])||(H1=z);if(n==0||n==1)for(z=c;G==null&&z++<t1.length;)i.has(t1[z])||(G=z);if(H1!=null||G!=null)if(B){let f1=H1==null?-1/0:$(o1[H1],y,D,0),P1=G==null?1/0:$(o1[G],y,D,0),G1=K-f1,s1=P1-K;G1<=s1?G1<=w&&(O=H1):s1<=w&&(O=G)}else O=G==null?H1:H1==null?G:c-H1<=G-c?H1:G}else B&&$1(K-$(o1[c],y,D,0))>w&&(O=null);return O}}let $5=r=>{N.event=r};N.idxs=v1,N._lock=!1;let Y1=N.points;Y1.show=L1(Y1.show),Y1.size=L1(Y1.size),Y1.stroke=L1(Y1.stroke),Y1.width=L1(Y1.width),Y1.fill=L1(Y1.fill);let K2=H.focus=F1({},L.focus||{alpha:.3},N.focus),o3=K2.prox>=0,a3=o3&&Y1.one,h2=[],A3=[],n3=[];function W4(r,i){let A=Y1.show(H,i);if(A instanceof HTMLElement)return s2(A,iH),s2(A,r.class),V5(A,-10,-10,Y,T),Z.insertBefore(A,h2[i]),A}function I4(r,i){if(M==1||i>0){let A=M==1&&k[r.scale].time,n=r.value;r.value=A?k6(n)?F6(M1,R6(n,W)):n||r1:n||cV,r.label=r.label||(A?lV:dV)}if(a3||i>0){r.width=r.width==null?1:r.width,r.paths=r.paths||FV||gH,r.fillTo=L1(r.fillTo||OV),r.pxAlign=+i1(r.pxAlign,g),r.pxRound=U6(r.pxAlign),r.stroke=L1(r.stroke||null),r.fill=L1(r.fill||null),r._stroke=r._fill=r._paths=r._focus=null;let A=SV(e2(1,r.width),1),n=r.points=F1({},{size:A,width:e2(1,A*.2),stroke:r.stroke,space:A*2,paths:DV,_stroke:null,_fill:null},r.points);n.show=L1(n.show),n.filter=L1(n.filter),n.fill=L1(n.fill),n.stroke=L1(n.stroke),n.paths=L1(n.paths),n.pxAlign=r.pxAlign}if(D1){let A=x0(r,i);y1.splice(i,0,A[0]),G2.splice(i,0,A[1]),C1.values.push(null)}if(X1){v1.splice(i,0,null);let A=null;a3?i==0&&(A=W4(r,i)):i>0&&(A=W4(r,i)),h2.splice(i,0,A),A3.splice(i,0,0),n3.splice(i,0,0)}U1("addSeries",i)}function LC(r,i){i=i??f.length,r=M==1?v4(r,i,E6,W6):v4(r,i,{},z6),f.splice(i,0,r),I4(f[i],i)}H.addSeries=LC;function MC(r){if(f.splice(r,1),D1){C1.values.splice(r,1),G2.splice(r,1);let i=y1.splice(r,1)[0];r3(null,i.firstChild),i.remove()}X1&&(v1.splice(r,1),h2.splice(r,1)[0].remove(),A3.splice(r,1),n3.splice(r,1)),U1("delSeries",r)}H.delSeries=MC;let N5=[!1,!1,!1,!1];function eC(r,i){if(r._show=r.show,r.show){let A=r.side%2,n=k[r.scale];n==null&&(r.scale=A?f[1].scale:F,n=k[r.scale]);let m=n.time;r.size=L1(r.size),r.space=L1(r.space),r.rotate=L1(r.rotate),w5(r.incrs)&&r.incrs.forEach(c=>{!P5.has(c)&&P5.set(c,M8(c))}),r.incrs=L1(r.incrs||(n.distr==2?KH:m?E==1?qH:XH:X5)),r.splits=L1(r.splits||(m&&n.distr==1?t2:n.distr==3?d4:n.distr==4?vV:mV)),r.stroke=L1(r.stroke),r.grid.stroke=L1(r.grid.stroke),r.ticks.stroke=L1(r.ticks.stroke),r.border.stroke=L1(r.border.stroke);let s=r.values;r.values=w5(s)&&!w5(s[0])?L1(s):m?w5(s)?T6(M1,B6(s,W)):k6(s)?VV(M1,s):s||O1:s||pV,r.filter=L1(r.filter||(n.distr>=3&&n.log==10?uV:n.distr==3&&n.log==2?ZV:V8)),r.font=j6(r.font),r.labelFont=j6(r.labelFont),r._size=r.size(H,null,i,0),r._space=r._rotate=r._incrs=r._found=r._splits=r._values=null,r._size>0&&(N5[i]=!0,r._el=b2(MH,p))}}function K3(r,i,A,n){let[m,s,c,h]=A,O=i%2,w=0;return O==0&&(h||s)&&(w=i==0&&!m||i==2&&!c?_1(D6.size/3):0),O==1&&(m||c)&&(w=i==1&&!s||i==3&&!h?_1($6.size/2):0),w}let U4=H.padding=(L.padding||[K3,K3,K3,K3]).map(r=>L1(i1(r,K3))),Z5=H._padding=U4.map((r,i)=>r(H,i,N5,0)),j1,N1=null,z1=null,c0=M==1?f[0].idxs:null,T2=null,j3=!1;function G4(r,i){if(V=r??[],H.data=H._data=V,M==2){j1=0;for(let A=1;A<f.length;A++)j1+=V[A][0].length}else{V.length==0&&(H.data=H._data=V=[[]]),T2=V[0],j1=T2.length;let A=V;if(J==2){A=V.slice();let n=A[0]=Array(j1);for(let m=0;m<j1;m++)n[m]=m}H._data=V=A}if(l3(!0),U1("setData"),J==2&&(i3=!0),i!==!1){let A=y;A.auto(H,j3)?v7():S5(F,A.min,A.max),_5=_5||N.left>=0,S2=!0,p3()}}H.setData=G4;function v7(){j3=!0;let r,i;M==1&&(j1>0?(N1=c0[0]=0,z1=c0[1]=j1-1,r=V[0][N1],i=V[0][z1],J==2?(r=N1,i=z1):r==i&&(J==3?[r,i]=M7(r,r,y.log,!1):J==4?[r,i]=Z4(r,r,y.log,!1):y.time?i=r+_1(86400/E):[r,i]=H7(r,i,c4,!0))):(N1=c0[0]=r=null,z1=c0[1]=i=null)),S5(F,r,i)}let S0,d3,s7,x7,u7,Z7,c7,S7,h7,o2;function Q4(r,i,A,n,m,s){r??=n6,A??=h4,n??="butt",m??=n6,s??="round",r!=S0&&(l.strokeStyle=S0=r),m!=d3&&(l.fillStyle=d3=m),i!=s7&&(l.lineWidth=s7=i),s!=u7&&(l.lineJoin=u7=s),n!=Z7&&(l.lineCap=Z7=n),A!=x7&&l.setLineDash(x7=A)}function K4(r,i,A,n){i!=d3&&(l.fillStyle=d3=i),r!=c7&&(l.font=c7=r),A!=S7&&(l.textAlign=S7=A),n!=h7&&(l.textBaseline=h7=n)}function f7(r,i,A,n,m=0){if(n.length>0&&r.auto(H,j3)&&(i==null||i.min==null)){let s=i1(N1,0),c=i1(z1,n.length-1),h=A.min==null?uH(n,s,c,m,r.distr==3):[A.min,A.max];r.min=z2(r.min,A.min=h[0]),r.max=e2(r.max,A.max=h[1])}}let j4={min:null,max:null};function rC(){for(let n in k){let m=k[n];I[n]==null&&(m.min==null||I[F]!=null&&m.auto(H,j3))&&(I[n]=j4)}for(let n in k){let m=k[n];I[n]==null&&m.from!=null&&I[m.from]!=null&&(I[n]=j4)}I[F]!=null&&l3(!0);let r={};for(let n in I){let m=I[n];if(m!=null){let s=r[n]=D3(k[n],kH);if(m.min!=null)F1(s,m);else if(n!=F||M==2)if(j1==0&&s.from==null){let c=s.range(H,null,null,n);s.min=c[0],s.max=c[1]}else s.min=x1,s.max=-x1}}if(j1>0){f.forEach((n,m)=>{if(M==1){let s=n.scale,c=I[s];if(c==null)return;let h=r[s];if(m==0){let O=h.range(H,h.min,h.max,s);h.min=O[0],h.max=O[1],N1=N2(h.min,V[0]),z1=N2(h.max,V[0]),z1-N1>1&&(V[0][N1]<h.min&&N1++,V[0][z1]>h.max&&z1--),n.min=T2[N1],n.max=T2[z1]}else n.show&&n.auto&&f7(h,c,n,V[m],n.sorted);n.idxs[0]=N1,n.idxs[1]=z1}else if(m>0&&n.show&&n.auto){let[s,c]=n.facets,h=s.scale,O=c.scale,[w,B]=V[m],D=r[h],K=r[O];D!=null&&f7(D,I[h],s,w,s.sorted),K!=null&&f7(K,I[O],c,B,c.sorted),n.min=c.min,n.max=c.max}});for(let n in r){let m=r[n],s=I[n];if(m.from==null&&(s==null||s.min==null)){let c=m.range(H,m.min==x1?null:m.min,m.max==-x1?null:m.max,n);m.min=c[0],m.max=c[1]}}}for(let n in r){let m=r[n];if(m.from!=null){let s=r[m.from];if(s.min==null)m.min=m.max=null;else{let c=m.range(H,s.min,s.max,n);m.min=c[0],m.max=c[1]}}}let i={},A=!1;for(let n in r){let m=r[n],s=k[n];if(s.min!=m.min||s.max!=m.max){s.min=m.min,s.max=m.max;let c=s.distr;s._min=c==3?m5(s.min):c==4?M4(s.min,s.asinh):c==100?s.fwd(s.min):s.min,s._max=c==3?m5(s.max):c==4?M4(s.max,s.asinh):c==100?s.fwd(s.max):s.max,i[n]=A=!0}}if(A){f.forEach((n,m)=>{M==2?m>0&&i.y&&(n._paths=null):i[n.scale]&&(n._paths=null)});for(let n in i)i3=!0,U1("setScale",n);X1&&N.left>=0&&(_5=S2=!0)}for(let n in I)I[n]=null}function tC(r){let i=n4(N1-1,0,j1-1),A=n4(z1+1,0,j1-1);for(;r[i]==null&&i>0;)i--;for(;r[A]==null&&A<j1-1;)A++;return[i,A]}function iC(){if(j1>0){let r=f.some(i=>i._focus)&&o2!=K2.alpha;r&&(l.globalAlpha=o2=K2.alpha),f.forEach((i,A)=>{if(A>0&&i.show&&(q4(A,!1),q4(A,!0),i._paths==null)){let n=o2;o2!=i.alpha&&(l.globalAlpha=o2=i.alpha);let m=M==2?[0,V[A][0].length-1]:tC(V[A]);i._paths=i.paths(H,A,m[0],m[1]),o2!=n&&(l.globalAlpha=o2=n)}}),f.forEach((i,A)=>{if(A>0&&i.show){let n=o2;o2!=i.alpha&&(l.globalAlpha=o2=i.alpha),i._paths!=null&&Y4(A,!1);{let m=i._paths!=null?i._paths.gaps:null,s=i.points.show(H,A,N1,z1,m),c=i.points.filter(H,A,s,m);(s||c)&&(i.points._paths=i.points.paths(H,A,N1,z1,c),Y4(A,!0))}o2!=n&&(l.globalAlpha=o2=n),U1("drawSeries",A)}}),r&&(l.globalAlpha=o2=1)}}function q4(r,i){let A=i?f[r].points:f[r];A._stroke=A.stroke(H,r),A._fill=A.fill(H,r)}function Y4(r,i){let A=i?f[r].points:f[r],{stroke:n,fill:m,clip:s,flags:c,_stroke:h=A._stroke,_fill:O=A._fill,_width:w=A.width}=A._paths;w=u1(w*A1,3);let B=null,D=w%2/2;i&&O==null&&(O=w>0?"#fff":h);let K=A.pxAlign==1&&D>0;if(K&&l.translate(D,D),!i){let o1=n2-w/2,t1=c2-w/2,H1=i2+w,G=B2+w;B=new Path2D,B.rect(o1,t1,H1,G)}i?g7(h,w,A.dash,A.cap,O,n,m,c,s):oC(r,h,w,A.dash,A.cap,O,n,m,c,B,s),K&&l.translate(-D,-D)}function oC(r,i,A,n,m,s,c,h,O,w,B){let D=!1;O!=0&&U.forEach((K,o1)=>{if(K.series[0]==r){let t1=f[K.series[1]],H1=V[K.series[1]],G=(t1._paths||m0).band;w5(G)&&(G=K.dir==1?G[0]:G[1]);let z,f1=null;t1.show&&G&&cH(H1,N1,z1)?(f1=K.fill(H,o1)||s,z=t1._paths.clip):G=null,g7(i,A,n,m,f1,c,h,O,w,B,z,G),D=!0}}),D||g7(i,A,n,m,s,c,h,O,w,B)}let J4=E3|p4;function g7(r,i,A,n,m,s,c,h,O,w,B,D){Q4(r,i,A,n,m),(O||w||D)&&(l.save(),O&&l.clip(O),w&&l.clip(w)),D?(h&J4)==J4?(l.clip(D),B&&l.clip(B),f0(m,c),h0(r,s,i)):h&p4?(f0(m,c),l.clip(D),h0(r,s,i)):h&E3&&(l.save(),l.clip(D),B&&l.clip(B),f0(m,c),l.restore(),h0(r,s,i)):(f0(m,c),h0(r,s,i)),(O||w||D)&&l.restore()}function h0(r,i,A){A>0&&(i instanceof Map?i.forEach((n,m)=>{l.strokeStyle=S0=m,l.stroke(n)}):i!=null&&r&&l.stroke(i))}function f0(r,i){i instanceof Map?i.forEach((A,n)=>{l.fillStyle=d3=n,l.fill(A)}):i!=null&&r&&l.fill(i)}function aC(r,i,A,n){let m=_[r],s;if(n<=0)s=[0,0];else{let c=m._space=m.space(H,r,i,A,n),h=m._incrs=m.incrs(H,r,i,A,n,c);s=WV(i,A,h,n,c)}return m._found=s}function O7(r,i,A,n,m,s,c,h,O,w){let B=c%2/2;g==1&&l.translate(B,B),Q4(h,c,O,w,h),l.beginPath();let D,K,o1,t1,H1=m+(n==0||n==3?-s:s);A==0?(K=m,t1=H1):(D=m,o1=H1);for(let G=0;G<r.length;G++)i[G]!=null&&(A==0?D=o1=r[G]:K=t1=r[G],l.moveTo(D,K),l.lineTo(o1,t1));l.stroke(),g==1&&l.translate(-B,-B)}function AC(r){let i=!0;return _.forEach((A,n)=>{if(!A.show)return;let m=k[A.scale];if(m.min==null){A._show&&(i=!1,A._show=!1,l3(!1));return}else A._show||(i=!1,A._show=!0,l3(!1));let s=A.side,c=s%2,{min:h,max:O}=m,[w,B]=aC(n,h,O,c==0?Y:T);if(B==0)return;let D=m.distr==2,K=A._splits=A.splits(H,n,h,O,w,B,D),o1=m.distr==2?K.map(z=>T2[z]):K,t1=m.distr==2?T2[K[1]]-T2[K[0]]:w,H1=A._values=A.values(H,A.filter(H,o1,n,B,t1),n,B,t1);A._rotate=s==2?A.rotate(H,H1,n,B):0;let G=A._size;A._size=k2(A.size(H,H1,n,r)),G!=null&&A._size!=G&&(i=!1)}),i}function nC(r){let i=!0;return U4.forEach((A,n)=>{let m=A(H,n,N5,r);m!=Z5[n]&&(i=!1),Z5[n]=m}),i}function dC(){for(let r=0;r<_.length;r++){let i=_[r];if(!i.show||!i._show)continue;let A=i.side,n=A%2,m,s,c=i.stroke(H,r),h=A==0||A==3?-1:1,[O,w]=i._found;if(i.label!=null){let V2=i.labelGap*h,p2=_1((i._lpos+V2)*A1);K4(i.labelFont[0],c,"center",A==2?"top":A6),l.save(),n==1?(m=s=0,l.translate(p2,_1(c2+B2/2)),l.rotate((A==3?-X0:X0)/2)):(m=_1(n2+i2/2),s=p2);let I5=C8(i.label)?i.label(H,r,O,w):i.label;l.fillText(I5,m,s),l.restore()}if(w==0)continue;let B=k[i.scale],D=n==0?i2:B2,K=n==0?n2:c2,o1=i._splits,t1=B.distr==2?o1.map(V2=>T2[V2]):o1,H1=B.distr==2?T2[o1[1]]-T2[o1[0]]:O,G=i.ticks,z=i.border,f1=G.show?G.size:0,P1=_1(f1*A1),G1=_1((i.alignTo==2?i._size-f1-i.gap:i.gap)*A1),s1=i._rotate*-X0/180,B1=R(i._pos*A1),d2=(P1+G1)*h,H2=B1+d2;s=n==0?H2:0,m=n==1?H2:0;let f2=i.font[0],R2=i.align==1?P3:i.align==2?H4:s1>0?P3:s1<0?H4:n==0?"center":A==3?H4:P3,Y2=s1||n==1?"middle":A==2?"top":A6;K4(f2,c,R2,Y2);let l2=i.font[1]*i.lineGap,g2=o1.map(V2=>R(o(V2,B,D,K))),F2=i._values;for(let V2=0;V2<F2.length;V2++){let p2=F2[V2];if(p2!=null){n==0?m=g2[V2]:s=g2[V2],p2=""+p2;let I5=p2.indexOf(`
`)==-1?[p2]:p2.split(/\n/gm);for(let L2=0;L2<I5.length;L2++){let v9=I5[L2];s1?(l.save(),l.translate(m,s+L2*l2),l.rotate(s1),l.fillText(v9,0,0),l.restore()):l.fillText(v9,m,s+L2*l2)}}}G.show&&O7(g2,G.filter(H,t1,r,w,H1),n,A,B1,P1,u1(G.width*A1,3),G.stroke(H,r),G.dash,G.cap);let J2=i.grid;J2.show&&O7(g2,J2.filter(H,t1,r,w,H1),n,n==0?2:1,n==0?c2:n2,n==0?B2:i2,u1(J2.width*A1,3),J2.stroke(H,r),J2.dash,J2.cap),z.show&&O7([B1],[1],n==0?1:0,n==0?1:2,n==1?c2:n2,n==1?B2:i2,u1(z.width*A1,3),z.stroke(H,r),z.dash,z.cap)}U1("drawAxes")}function l3(r){f.forEach((i,A)=>{A>0&&(i._paths=null,r&&(M==1?(i.min=null,i.max=null):i.facets.forEach(n=>{n.min=null,n.max=null})))})}let g0=!1,b7=!1,q3=[];function lC(){b7=!1;for(let r=0;r<q3.length;r++)U1(...q3[r]);q3.length=0}function p3(){g0||(FH(X4),g0=!0)}function pC(r,i=!1){g0=!0,b7=i,r(H),X4(),i&&q3.length>0&&queueMicrotask(lC)}H.batch=pC;function X4(){if(p7&&(rC(),p7=!1),i3&&(X8(),i3=!1),u0){if(g1(x,P3,Z1),g1(x,"top",E1),g1(x,n0,Y),g1(x,d0,T),g1(Z,P3,Z1),g1(Z,"top",E1),g1(Z,n0,Y),g1(Z,d0,T),g1(p,n0,r5),g1(p,d0,F5),v.width=_1(r5*A1),v.height=_1(F5*A1),_.forEach(({_el:r,_show:i,_size:A,_pos:n,side:m})=>{if(r!=null)if(i){let s=m===3||m===0?A:0,c=m%2==1;g1(r,c?"left":"top",n-s),g1(r,c?"width":"height",A),g1(r,c?"top":"left",c?E1:Z1),g1(r,c?"height":"width",c?T:Y),a4(r,C3)}else s2(r,C3)}),S0=d3=s7=u7=Z7=c7=S7=h7=x7=null,o2=1,X3(!0),Z1!=t3||E1!=D5||Y!=Q2||T!=E5){l3(!1);let r=Y/Q2,i=T/E5;if(X1&&!_5&&N.left>=0){N.left*=r,N.top*=i,m3&&V5(m3,_1(N.left),0,Y,T),v3&&V5(v3,0,_1(N.top),Y,T);for(let A=0;A<h2.length;A++){let n=h2[A];n!=null&&(A3[A]*=r,n3[A]*=i,V5(n,k2(A3[A]),k2(n3[A]),Y,T))}}if(h1.show&&!Z0&&h1.left>=0&&h1.width>0){h1.left*=r,h1.width*=r,h1.top*=i,h1.height*=i;for(let A in T7)g1(u3,A,h1[A])}t3=Z1,D5=E1,Q2=Y,E5=T}U1("setSize"),u0=!1}r5>0&&F5>0&&(l.clearRect(0,0,v.width,v.height),U1("drawClear"),q.forEach(r=>r()),U1("draw")),h1.show&&Z0&&(O0(h1),Z0=!1),X1&&_5&&(W5(null,!0,!1),_5=!1),C1.show&&C1.live&&S2&&(P7(),S2=!1),a||(a=!0,H.status=1,U1("ready")),j3=!1,g0=!1}H.redraw=(r,i)=>{i3=i||!1,r!==!1?S5(F,y.min,y.max):p3()};function k7(r,i){let A=k[r];if(A.from==null){if(j1==0){let n=A.range(H,i.min,i.max,r);i.min=n[0],i.max=n[1]}if(i.min>i.max){let n=i.min;i.min=i.max,i.max=n}if(j1>1&&i.min!=null&&i.max!=null&&i.max-i.min<1e-16)return;r==F&&A.distr==2&&j1>0&&(i.min=N2(i.min,V[0]),i.max=N2(i.max,V[0]),i.min==i.max&&i.max++),I[r]=i,p7=!0,p3()}}H.setScale=k7;let y7,w7,m3,v3,C9,H9,s3,x3,V9,L9,S1,k1,c5=!1,q1=N.drag,W1=q1.x,I1=q1.y;X1&&(N.x&&(y7=b2(rH,Z)),N.y&&(w7=b2(tH,Z)),y.ori==0?(m3=y7,v3=w7):(m3=w7,v3=y7),S1=N.left,k1=N.top);let h1=H.select=F1({show:!0,over:!0,left:0,width:0,top:0,height:0},L.select),u3=h1.show?b2(eH,h1.over?Z:x):null;function O0(r,i){if(h1.show){for(let A in r)h1[A]=r[A],A in T7&&g1(u3,A,r[A]);i!==!1&&U1("setSelect")}}H.setSelect=O0;function mC(r){if(f[r].show)D1&&a4(y1[r],C3);else if(D1&&s2(y1[r],C3),X1){let A=a3?h2[0]:h2[r];A!=null&&V5(A,-10,-10,Y,T)}}function S5(r,i,A){k7(r,{min:i,max:A})}function j2(r,i,A,n){i.focus!=null&&ZC(r),i.show!=null&&f.forEach((m,s)=>{s>0&&(r==s||r==null)&&(m.show=i.show,mC(s),M==2?(S5(m.facets[0].scale,null,null),S5(m.facets[1].scale,null,null)):S5(m.scale,null,null),p3())}),A!==!1&&U1("setSeries",r,i),n&&C0("setSeries",H,r,i)}H.setSeries=j2;function vC(r,i){F1(U[r],i)}function sC(r,i){r.fill=L1(r.fill||null),r.dir=i1(r.dir,-1),i=i??U.length,U.splice(i,0,r)}function xC(r){r==null?U.length=0:U.splice(r,1)}H.addBand=sC,H.setBand=vC,H.delBand=xC;function uC(r,i){f[r].alpha=i,X1&&h2[r]!=null&&(h2[r].style.opacity=i),D1&&y1[r]&&(y1[r].style.opacity=i)}let t5,h5,z5,Z3={focus:!0};function ZC(r){if(r!=z5){let i=r==null,A=K2.alpha!=1;f.forEach((n,m)=>{if(M==1||m>0){let s=i||m==0||m==r;n._focus=i?null:s,A&&uC(m,s?1:K2.alpha)}}),z5=r,A&&p3()}}D1&&o3&&C2(p6,n1,r=>{N._lock||($5(r),z5!=null&&j2(null,Z3,!0,R1.setSeries))});function q2(r,i,A){let n=k[i];A&&(r=r/A1-(n.ori==1?E1:Z1));let m=Y;n.ori==1&&(m=T,r=m-r),n.dir==-1&&(r=m-r);let s=n._min,c=n._max,h=r/m,O=s+(c-s)*h,w=n.distr;return w==3?R3(10,O):w==4?hH(O,n.asinh):w==100?n.bwd(O):O}function cC(r,i){let A=q2(r,F,i);return N2(A,V[0],N1,z1)}H.valToIdx=r=>N2(r,V[0]),H.posToIdx=cC,H.posToVal=q2,H.valToPos=(r,i,A)=>k[i].ori==0?e(r,k[i],A?i2:Y,A?n2:0):t(r,k[i],A?B2:T,A?c2:0),H.setCursor=(r,i,A)=>{S1=r.left,k1=r.top,W5(null,i,A)};function M9(r,i){g1(u3,P3,h1.left=r),g1(u3,n0,h1.width=i)}function e9(r,i){g1(u3,"top",h1.top=r),g1(u3,d0,h1.height=i)}let Y3=y.ori==0?M9:e9,J3=y.ori==1?M9:e9;function SC(){if(D1&&C1.live)for(let r=M==2?1:0;r<f.length;r++){if(r==0&&Z2)continue;let i=C1.values[r],A=0;for(let n in i)G2[r][A++].firstChild.nodeValue=i[n]}}function P7(r,i){if(r!=null&&(r.idxs?r.idxs.forEach((A,n)=>{v1[n]=A}):bH(r.idx)||v1.fill(r.idx),C1.idx=v1[0]),D1&&C1.live){for(let A=0;A<f.length;A++)(A>0||M==1&&!Z2)&&hC(A,v1[A]);SC()}S2=!1,i!==!1&&U1("setLegend")}H.setLegend=P7;function hC(r,i){let A=f[r],n=r==0&&J==2?T2:V[r],m;Z2?m=A.values(H,r,i)??u5:(m=A.value(H,i==null?null:n[i],r,i),m=m==null?u5:{_:m}),C1.values[r]=m}function W5(r,i,A){V9=S1,L9=k1,[S1,k1]=N.move(H,S1,k1),N.left=S1,N.top=k1,X1&&(m3&&V5(m3,_1(S1),0,Y,T),v3&&V5(v3,0,_1(k1),Y,T));let n,m=N1>z1;t5=x1,h5=null;let s=y.ori==0?Y:T,c=y.ori==1?Y:T;if(S1<0||j1==0||m){n=N.idx=null;for(let h=0;h<f.length;h++){let O=h2[h];O!=null&&V5(O,-10,-10,Y,T)}o3&&j2(null,Z3,!0,r==null&&R1.setSeries),C1.live&&(v1.fill(n),S2=!0)}else{let h,O,w;M==1&&(h=y.ori==0?S1:k1,O=q2(h,F),n=N.idx=N2(O,V[0],N1,z1),w=$(V[0][n],y,s,0));let B=-10,D=-10,K=0,o1=0,t1=!0,H1="",G="";for(let z=M==2?1:0;z<f.length;z++){let f1=f[z],P1=v1[z],G1=P1==null?null:M==1?V[z][P1]:V[z][1][P1],s1=N.dataIdx(H,z,n,O),B1=s1==null?null:M==1?V[z][s1]:V[z][1][s1];if(S2=S2||B1!=G1||s1!=P1,v1[z]=s1,z>0&&f1.show){let d2=s1==null?-10:s1==n?w:$(M==1?V[0][s1]:V[z][0][s1],y,s,0),H2=B1==null?-10:Q(B1,M==1?k[f1.scale]:k[f1.facets[1].scale],c,0);if(o3&&B1!=null){let f2=y.ori==1?S1:k1,R2=$1(K2.dist(H,z,s1,H2,f2));if(R2<t5){let Y2=K2.bias;if(Y2!=0){let l2=q2(f2,f1.scale),g2=B1>=0?1:-1,F2=l2>=0?1:-1;F2==g2&&(F2==1?Y2==1?B1>=l2:B1<=l2:Y2==1?B1<=l2:B1>=l2)&&(t5=R2,h5=z)}else t5=R2,h5=z}}if(S2||a3){let f2,R2;y.ori==0?(f2=d2,R2=H2):(f2=H2,R2=d2);let Y2,l2,g2,F2,J2,V2,p2=!0,I5=Y1.bbox;if(I5!=null){p2=!1;let L2=I5(H,z);g2=L2.left,F2=L2.top,Y2=L2.width,l2=L2.height}else g2=f2,F2=R2,Y2=l2=Y1.size(H,z);if(V2=Y1.fill(H,z),J2=Y1.stroke(H,z),a3)z==h5&&t5<=K2.prox&&(B=g2,D=F2,K=Y2,o1=l2,t1=p2,H1=V2,G=J2);else{let L2=h2[z];L2!=null&&(A3[z]=g2,n3[z]=F2,c6(L2,Y2,l2,p2),u6(L2,V2,J2),V5(L2,k2(g2),k2(F2),Y,T))}}}}if(a3){let z=K2.prox,f1=z5==null?t5<=z:t5>z||h5!=z5;if(S2||f1){let P1=h2[0];P1!=null&&(A3[0]=B,n3[0]=D,c6(P1,K,o1,t1),u6(P1,H1,G),V5(P1,k2(B),k2(D),Y,T))}}}if(h1.show&&c5)if(r!=null){let[h,O]=R1.scales,[w,B]=R1.match,[D,K]=r.cursor.sync.scales,o1=r.cursor.drag;if(W1=o1._x,I1=o1._y,W1||I1){let{left:t1,top:H1,width:G,height:z}=r.select,f1=r.scales[D].ori,P1=r.posToVal,G1,s1,B1,d2,H2,f2=h!=null&&w(h,D),R2=O!=null&&B(O,K);f2&&W1?(f1==0?(G1=t1,s1=G):(G1=H1,s1=z),B1=k[h],d2=$(P1(G1,D),B1,s,0),H2=$(P1(G1+s1,D),B1,s,0),Y3(z2(d2,H2),$1(H2-d2))):Y3(0,s),R2&&I1?(f1==1?(G1=t1,s1=G):(G1=H1,s1=z),B1=k[O],d2=Q(P1(G1,K),B1,c,0),H2=Q(P1(G1+s1,K),B1,c,0),J3(z2(d2,H2),$1(H2-d2))):J3(0,c)}else R7()}else{let h=$1(V9-C9),O=$1(L9-H9);if(y.ori==1){let K=h;h=O,O=K}W1=q1.x&&h>=q1.dist,I1=q1.y&&O>=q1.dist;let w=q1.uni;w!=null?W1&&I1&&(W1=h>=w,I1=O>=w,!W1&&!I1&&(O>h?I1=!0:W1=!0)):q1.x&&q1.y&&(W1||I1)&&(W1=I1=!0);let B,D;W1&&(y.ori==0?(B=s3,D=S1):(B=x3,D=k1),Y3(z2(B,D),$1(D-B)),I1||J3(0,c)),I1&&(y.ori==1?(B=s3,D=S1):(B=x3,D=k1),J3(z2(B,D),$1(D-B)),W1||Y3(0,s)),!W1&&!I1&&(Y3(0,0),J3(0,0))}if(q1._x=W1,q1._y=I1,r==null){if(A){if(m9!=null){let[h,O]=R1.scales;R1.values[0]=h!=null?q2(y.ori==0?S1:k1,h):null,R1.values[1]=O!=null?q2(y.ori==1?S1:k1,O):null}C0(V4,H,S1,k1,Y,T,n)}if(o3){let h=A&&R1.setSeries,O=K2.prox;z5==null?t5<=O&&j2(h5,Z3,!0,h):t5>O?j2(null,Z3,!0,h):h5!=z5&&j2(h5,Z3,!0,h)}}S2&&(C1.idx=n,P7()),i!==!1&&U1("setCursor")}let f5=null;Object.defineProperty(H,"rect",{get(){return f5==null&&X3(!1),f5}});function X3(r=!1){r?f5=null:(f5=Z.getBoundingClientRect(),U1("syncRect",f5))}function r9(r,i,A,n,m,s,c){N._lock||c5&&r!=null&&r.movementX==0&&r.movementY==0||(B7(r,i,A,n,m,s,c,!1,r!=null),r!=null?W5(null,!0,!0):W5(i,!0,!1))}function B7(r,i,A,n,m,s,c,h,O){if(f5==null&&X3(!1),$5(r),r!=null)A=r.clientX-f5.left,n=r.clientY-f5.top;else{if(A<0||n<0){S1=-10,k1=-10;return}let[w,B]=R1.scales,D=i.cursor.sync,[K,o1]=D.values,[t1,H1]=D.scales,[G,z]=R1.match,f1=i.axes[0].side%2==1,P1=y.ori==0?Y:T,G1=y.ori==1?Y:T,s1=f1?s:m,B1=f1?m:s,d2=f1?n:A,H2=f1?A:n;if(t1!=null?A=G(w,t1)?o(K,k[w],P1,0):-10:A=P1*(d2/s1),H1!=null?n=z(B,H1)?o(o1,k[B],G1,0):-10:n=G1*(H2/B1),y.ori==1){let f2=A;A=n,n=f2}}O&&(i==null||i.cursor.event.type==V4)&&((A<=1||A>=Y-1)&&(A=J5(A,Y)),(n<=1||n>=T-1)&&(n=J5(n,T))),h?(C9=A,H9=n,[s3,x3]=N.move(H,A,n)):(S1=A,k1=n)}let T7={width:0,height:0,left:0,top:0};function R7(){O0(T7,!1)}let t9,i9,o9,a9;function A9(r,i,A,n,m,s,c){c5=!0,W1=I1=q1._x=q1._y=!1,B7(r,i,A,n,m,s,c,!0,!1),r!=null&&(C2(L4,i4,n9,!1),C0(d6,H,s3,x3,Y,T,null));let{left:h,top:O,width:w,height:B}=h1;t9=h,i9=O,o9=w,a9=B}function n9(r,i,A,n,m,s,c){c5=q1._x=q1._y=!1,B7(r,i,A,n,m,s,c,!1,!0);let{left:h,top:O,width:w,height:B}=h1,D=w>0||B>0,K=t9!=h||i9!=O||o9!=w||a9!=B;if(D&&K&&O0(h1),q1.setScale&&D&&K){let o1=h,t1=w,H1=O,G=B;if(y.ori==1&&(o1=O,t1=B,H1=h,G=w),W1&&S5(F,q2(o1,F),q2(o1+t1,F)),I1)for(let z in k){let f1=k[z];z!=F&&f1.from==null&&f1.min!=x1&&S5(z,q2(H1+G,z),q2(H1,z))}R7()}else N.lock&&(N._lock=!N._lock,W5(i,!0,r!=null));r!=null&&(r3(L4,i4),C0(L4,H,S1,k1,Y,T,null))}function fC(r,i,A,n,m,s,c){if(N._lock)return;$5(r);let h=c5;if(c5){let O=!0,w=!0,B=10,D,K;y.ori==0?(D=W1,K=I1):(D=I1,K=W1),D&&K&&(O=S1<=B||S1>=Y-B,w=k1<=B||k1>=T-B),D&&O&&(S1=S1<s3?0:Y),K&&w&&(k1=k1<x3?0:T),W5(null,!0,!0),c5=!1}S1=-10,k1=-10,v1.fill(null),W5(null,!0,!0),h&&(c5=h)}function d9(r,i,A,n,m,s,c){N._lock||($5(r),v7(),R7(),r!=null&&C0(m6,H,S1,k1,Y,T,null))}function l9(){_.forEach(IV),m7(H.width,H.height,!0)}H3(C7,T3,l9);let c3={};c3.mousedown=A9,c3.mousemove=r9,c3.mouseup=n9,c3.dblclick=d9,c3.setSeries=(r,i,A,n)=>{let m=R1.match[2];A=m(H,i,A),A!=-1&&j2(A,n,!0,!1)},X1&&(C2(d6,Z,A9),C2(V4,Z,r9),C2(l6,Z,r=>{$5(r),X3(!1)}),C2(p6,Z,fC),C2(m6,Z,d9),m4.add(H),H.syncRect=X3);let b0=H.hooks=L.hooks||{};function U1(r,i,A){b7?q3.push([r,i,A]):r in b0&&b0[r].forEach(n=>{n.call(null,H,i,A)})}(L.plugins||[]).forEach(r=>{for(let i in r.hooks)b0[i]=(b0[i]||[]).concat(r.hooks[i])});let p9=(r,i,A)=>A,R1=F1({key:null,setSeries:!1,filters:{pub:O6,sub:O6},scales:[F,f[1]?f[1].scale:null],match:[b6,b6,p9],values:[null,null]},N.sync);R1.match.length==2&&R1.match.push(p9),N.sync=R1;let m9=R1.key,F7=h8(m9);function C0(r,i,A,n,m,s,c){R1.filters.pub(r,i,A,n,m,s,c)&&F7.pub(r,i,A,n,m,s,c)}F7.sub(H);function gC(r,i,A,n,m,s,c){R1.filters.sub(r,i,A,n,m,s,c)&&c3[r](null,i,A,n,m,s,c)}H.pub=gC;function OC(){F7.unsub(H),m4.delete(H),R5.clear(),A4(C7,T3,l9),d.remove(),n1?.remove(),U1("destroy")}H.destroy=OC;function D7(){U1("init",L,V),G4(V||L.data,!1),I[F]?k7(F,I[F]):v7(),Z0=h1.show&&(h1.width>0||h1.height>0),_5=S2=!0,m7(L.width,L.height)}return f.forEach(I4),_.forEach(eC),C?C instanceof HTMLElement?(C.appendChild(d),D7()):C(H,D7):D7(),H}w1.assign=F1;w1.fmtNum=S4;w1.rangeNum=H7;w1.rangeLog=M7;w1.rangeAsinh=Z4;w1.orient=L3;w1.pxRatio=A1;w1.join=RH;w1.fmtDate=f4,w1.tzDate=GH;w1.sync=h8;{w1.addGap=bV,w1.clipGaps=t7;let L=w1.paths={points:y8};L.linear=P8,L.stepped=wV,L.bars=PV,L.spline=TV}var F8='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var P4=["--primary-color","--orange-color","--purple-color","--teal-color","--brown-color","--pink-color"],B4=[void 0,[6,3],[2,3],[10,3,2,3],[12,6]];function D8({times:L,lines:V,band:C}){return[L,...C?[C.high,C.low]:[],...V.map(H=>H.values)]}function E8(L,V,C,H){let M=getComputedStyle(L),e=(p,x=1)=>GV(M.getPropertyValue(p).trim(),x),t={stroke:e("--secondary-text-color"),font:`12px ${M.fontFamily}`,grid:{stroke:e("--primary-text-color",.08),width:1},ticks:{show:!1}},o={width:0,points:{show:!1}},a=V.lines.map(p=>({stroke:e(p.color),width:p.width??1.5,dash:p.dash?.map(x=>x*devicePixelRatio),fill:p.filled?e(p.color,.2):void 0,paths:p.stepped?w1.paths.stepped({align:-1}):void 0,points:p.points?{size:5,fill:e(p.color)}:{show:!1}})),d=({ctx:p,bbox:x,valToPos:Z})=>{for(let{span:g,color:R,strip:E}of L.shades){let[f,_]=g.map(F=>Z(F,"x",!0)),k=Math.max(f,x.left),U=Math.min(Math.max(_,f+2),x.left+x.width)-k;U<=0||(p.save(),p.fillStyle=e(R,E?.9:.16),E?p.fillRect(k,x.top-6*devicePixelRatio,U,4*devicePixelRatio):p.fillRect(k,x.top,U,x.height),p.restore())}},v=(p,x)=>{if(x>=28*86400)return C.date(p,{month:"short"});let Z=C.date(p)!==C.date(p-1);return x>=86400||Z?C.date(p,{day:"numeric",month:"short"}):C.clock(p)},l=V.lines.some(p=>p.filled);return{padding:[8,12,H?0:8,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1},bind:{mousedown:()=>null,dblclick:()=>null}},tzDate:p=>w1.tzDate(new Date(p*1e3),C.timeZone),scales:{x:{range:()=>[...L.range]},y:{range:(p,x,Z)=>{if(x===null)return[0,1];if(l)return[Math.min(x,0),Z>0?Z:1];let g=Math.max((Z-x)*.08,((V.leastRange??.01)-Z+x)/2);return[x-g,Z+g]}}},axes:[{...t,size:H?26:0,space:72,values:(p,x,Z,g,R)=>x.map(E=>H?v(E,R):"")},{...t,size:46,space:28,values:(p,x)=>x.map(Z=>C.number(Z))}],series:[{},...V.band?[o,o]:[],...a],bands:V.band?[{series:[1,2],fill:e(V.band.color,.22)}]:[],hooks:{drawClear:[d]}}}var A7;function GV(L,V){A7??=document.createElement("canvas").getContext("2d"),A7.fillStyle="gray",A7.fillStyle=L;let C=Math.round(V*255).toString(16).padStart(2,"0"),H=A7.fillStyle;return H.startsWith("#")?H+C:H.replace(/[\d.]+\)$/,M=>`${parseFloat(M)*V})`)}var QV=6,K1=class extends m1{constructor(){super(...arguments);this.shades=[];this.label="";this.height=280;this.selectable=!1;this.noLegend=!1;this.noTimeAxis=!1;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.draw()));this.wheel=C=>{if(!this.selectable||!this.chart||!(C.ctrlKey||C.metaKey))return;C.preventDefault();let H=Math.exp(Math.min(Math.max(C.deltaY/100,-.3),.3));c1(this,"zoomed",{factor:H,time:this.timeAt(C.clientX)})}}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.chart?.destroy(),this.chart=void 0}render(){let{t:C}=this.home,H=`${C("chart_keys")} ${this.selectable?C("chart_keys_select"):""}`,M=this.plot.lines.every(e=>e.values.every(t=>t===null));return u`
      <div class="frame">
        <div
          class="plot"
          role="application"
          tabindex="0"
          aria-label="${this.label}. ${H}"
          style=${p5({height:`${this.height}px`})}
          @pointerdown=${this.press}
          @pointermove=${this.move}
          @pointerup=${this.release}
          @pointercancel=${this.leave}
          @pointerleave=${e=>e.pointerType==="mouse"&&this.leave()}
          @blur=${this.leave}
          @keydown=${this.key}
          @wheel=${{handleEvent:this.wheel,passive:!1}}
        ></div>
        ${M?u`<p class="empty secondary">${C("no_data")}</p>`:b}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend?b:this.legend()}
    `}willUpdate(C){C.has("plot")&&(this.index=this.anchor=void 0)}updated(C){["plot","home","height"].some(H=>C.has(H))?(this.chart?.destroy(),this.chart=void 0,this.draw()):(C.has("range")||C.has("shades"))&&(this.chart?.batch(()=>this.chart.setScale("x",{min:this.range[0],max:this.range[1]})),this.chart?.redraw(!1)),this.showSelection()}draw(){let C={width:this.box?.clientWidth,height:this.height};if(!C.width||!this.isConnected)return;if(this.chart){this.chart.width!==C.width&&this.chart.setSize(C);return}let H=E8(this,this.plot,this.home.format,!this.noTimeAxis);H.hooks={...H.hooks,draw:[()=>this.showSelection()]},this.chart=new w1({...H,...C},D8(this.plot),this.box)}showSelection(){let{chart:C}=this;if(!C?.scales.x.max)return;let H=C.bbox.width/w1.pxRatio,[M,e]=(this.dragged??this.selection??[0,0]).map(t=>Math.min(Math.max(C.valToPos(t,"x"),0),H));C.setSelect({left:M,width:e-M,top:0,height:C.bbox.height/w1.pxRatio},!1)}timeAt(C){let{left:H,width:M}=this.chart.over.getBoundingClientRect();return this.chart.posToVal(Math.min(Math.max(C-H,0),M),"x")}press(C){C.button!==0||!this.chart||(this.pressed=C.clientX,this.box.setPointerCapture(C.pointerId),this.move(C))}move(C){if(!this.chart)return;let H=this.timeAt(C.clientX);this.index=this.plot.times.length?this.chart.valToIdx(H):void 0,!(this.pressed===void 0||!this.selectable)&&(this.dragged||Math.abs(C.clientX-this.pressed)>QV)&&(this.dragged=_8(this.timeAt(this.pressed),H))}release(C){this.dragged?(c1(this,"span-selected",this.dragged),this.index=void 0):this.pressed!==void 0&&c1(this,"time-picked",this.timeAt(C.clientX)),this.pressed=this.dragged=void 0}leave(){this.index=this.pressed=this.dragged=void 0}key(C){let{times:H}=this.plot;if(!H.length||C.ctrlKey||C.metaKey||C.altKey)return;let M=this.index??H.length-1,e=Math.ceil(H.length/150),t={ArrowLeft:M-e,ArrowRight:M+e,Home:0,End:1/0}[C.key],o={"+":.5,"=":.5,"-":2}[C.key];if(t!==void 0){this.index=Math.min(Math.max(t,0),H.length-1),this.anchor=C.shiftKey&&this.selectable?this.anchor??H[M]:void 0,this.anchor&&c1(this,"span-selected",_8(this.anchor,H[this.index]));let a=this.chart?.valToPos(H[this.index],"x")??0;this.chart?.setCursor({left:a,top:0})}else if(o&&this.selectable)c1(this,"zoomed",{factor:o,time:H[M]});else if(C.key==="Enter")c1(this,"time-picked",H[M]);else return;C.preventDefault()}tooltip(){let{index:C,chart:H,plot:M}=this;if(C===void 0||!H)return b;let{format:e}=this.home,t=M.times[C],o=H.valToPos(t,"x")+H.bbox.left/w1.pxRatio,a=o<H.width/2?{left:`${o+12}px`}:{right:`${H.width-o+12}px`},d=x=>e.quantity(x,M.unit),[v,l]=[M.band?.low[C],M.band?.high[C]],p=(x,Z,g="")=>u`<div>${x}<span class="grow">${Z}</span><b>${g}</b></div>`;return u`<div class="tooltip" style=${p5(a)}>
      <b>${this.heading?.(C)??e.moment(t)}</b>
      ${M.lines.map(x=>x.values[C]===null?b:p($8(x),x.label,d(x.values[C])))}
      ${v!=null&&l!=null?p(n7(M.band.color),M.band.label,`${d(v)} \u2013 ${d(l)}`):b}
      ${this.shades.filter(({span:x})=>x[0]<=t&&t<=x[1]).map(x=>p(n7(x.color,x.strip),x.label))}
    </div>`}legend(){let{lines:C,band:H}=this.plot,M=this.shades.filter(({span:t})=>t[0]<this.range[1]&&t[1]>this.range[0]),e=new Map(M.map(t=>[t.legend,t]));return u`<div class="legend">
      ${C.map(t=>u`<span>${$8(t)}${t.label}</span>`)}
      ${H?u`<span>${n7(H.color)}${H.label}</span>`:b}
      ${[...e].map(([t,o])=>u`<span>${n7(o.color,o.strip)}${t}</span>`)}
    </div>`}};K1.styles=[B0(F8),l1,a1`
      .frame {
        position: relative;
      }
      .plot {
        touch-action: pan-y;
        user-select: none;
        border-radius: 4px;
      }
      :host([selectable]) .plot {
        cursor: crosshair;
      }
      .uplot {
        position: absolute;
      }
      .u-select {
        background: var(--ba-tint);
        box-shadow: 0 0 0 0.5px var(--primary-color) inset;
      }
      .u-hz .u-cursor-x {
        border-color: var(--secondary-text-color);
      }
      .empty {
        position: absolute;
        inset: 40% 0 auto;
        text-align: center;
        pointer-events: none;
      }
      .legend {
        margin-top: 8px;
      }
      .key {
        flex: none;
        width: 20px;
        height: 12px;
      }
      .tooltip {
        position: absolute;
        top: 8px;
        z-index: 1;
        padding: 8px 12px;
        font-size: 12px;
        line-height: 20px;
        pointer-events: none;
        border: 1px solid var(--divider-color);
        border-radius: 8px;
        background: var(--card-background-color);
        box-shadow: 0 2px 8px #0003;
      }
      .tooltip div {
        display: flex;
        align-items: center;
        gap: 8px;
      }
      .tooltip .grow {
        flex: 1 1 auto;
        overflow-wrap: normal;
      }
    `],S([P({attribute:!1})],K1.prototype,"plot",2),S([P({attribute:!1})],K1.prototype,"range",2),S([P({attribute:!1})],K1.prototype,"shades",2),S([P({attribute:!1})],K1.prototype,"selection",2),S([P({attribute:!1})],K1.prototype,"heading",2),S([P()],K1.prototype,"label",2),S([P({type:Number})],K1.prototype,"height",2),S([P({type:Boolean})],K1.prototype,"selectable",2),S([P({type:Boolean,attribute:"no-legend"})],K1.prototype,"noLegend",2),S([P({type:Boolean,attribute:"no-time-axis"})],K1.prototype,"noTimeAxis",2),S([e1()],K1.prototype,"index",2),S([e1()],K1.prototype,"dragged",2),S([g3(".plot")],K1.prototype,"box",2),K1=S([d1("ba-time-chart")],K1);var _8=(L,V)=>[Math.min(L,V),Math.max(L,V)],N8=(L,V)=>u`<svg class="key" aria-hidden="true" style=${p5({color:`var(${L}, gray)`})}>
    ${V}
  </svg>`,$8=({color:L,dash:V})=>N8(L,g5`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${V?.join(" ")??"none"} />`),n7=(L,V=!1)=>N8(L,g5`<rect y=${V?4:0} width="20" height=${V?4:12} rx="2" fill="currentColor" opacity=${V?1:.25} />`);var KV=[["heating","--deep-orange-color"],["cooling","--cyan-color"],["outdoor","--teal-color"]],y2=class extends m1{constructor(){super(...arguments);this.incidents=[];this.labels=[];this.compact=!1;this.trace=new v2(this,()=>m2(this.zone)&&[this.zone.revision,this.signal,this.range],()=>this.home.send("trace",{zone:this.zone.id,state:this.signal,start:Math.max(this.range[0]-300,0),end:this.range[1]+300}));this.plots=[]}update(C){(!this.plots.length||this.plotted!==this.trace.value||C.has("home"))&&(this.plotted=this.trace.value,this.plots=this.makePlots(this.plotted??{step:300,times:[],measured:[],expected:[],band:[],inputs:{}})),super.update(C)}render(){let{home:C,compact:H}=this,{t:M}=C;if(!this.plotted)return u`<div class=${H?"space compact":"space"}>
        ${y5(this.trace.error)}
      </div>`;let e=this.incidents.map(d=>({span:n5(d),legend:M("incident"),label:C.kind(d.kind),color:"--error-color"})),t=this.labels.map(({start:d,end:v,name:l})=>({span:[d,v],legend:M(l==="normal"?"labelled_normal":"labelled_anomalous"),label:M("labelled_as",{name:C.kind(l)}),color:l==="normal"?"--success-color":"--error-color",strip:!0})),o=this.plots.slice(0,H?1:void 0).map((d,v)=>{let l=v?d.lines[0].label:C.signal(this.zone,this.signal),p=d.unit?`${l} (${d.unit})`:l;return u`
        ${H?b:u`<p class="hint">${p}</p>`}
        <ba-time-chart
          .home=${C}
          .plot=${d}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${v?e:[...e,...t]}
          .height=${H?140:v?72:260}
          label=${p}
          ?selectable=${!H}
          ?no-legend=${v>0}
          ?no-time-axis=${v>0}
        ></ba-time-chart>
      `}),{step:a}=this.plotted;return u`${y5(this.trace.error)}${o}
    ${a>300&&!H?u`<p class="hint">${M("thinned",{span:C.format.duration(a)})}</p>`:b}`}makePlots({times:C,measured:H,expected:M,band:e,inputs:t}){let{t:o}=this.home,a=Z=>this.zone.signals.find(g=>g.role===Z)?.unit??"",d=this.zone.signals.find(({name:Z})=>Z===this.signal)?.unit??"",v=Z=>M.map((g,R)=>g===null||e[R]===null?null:g+Z*e[R]),l=[{label:o("measured"),values:H,color:"--primary-color",width:2}],p={times:C,lines:l,unit:d,leastRange:d.startsWith("\xB0")?2:void 0};M.some(Z=>Z!==null)&&(l.push({label:o("expected"),values:M,color:"--secondary-text-color",dash:[4,3],width:1.25}),p.band={label:o("band"),low:v(-1),high:v(1),color:"--grey-color"}),t.setpoint&&a("setpoint")===d&&!this.compact&&l.push({label:o("role_setpoint"),values:t.setpoint,color:"--purple-color",dash:[1,3],width:1.25,stepped:!0});let x=KV.flatMap(([Z,g])=>{let R=t[Z];if(!R)return[];let E=Z!=="outdoor",f=E&&!a(Z)&&R.every(U=>(U??0)<=1),_=f?R.map(U=>U&&U*100):R,k=this.home.signal(this.zone,this.zone.signals.find(U=>U.role===Z)?.name??"");return[{times:C,unit:f?"%":a(Z),leastRange:2,lines:[{label:k,values:_,color:g,width:1.25,filled:E,stepped:E}]}]});return[p,...x]}};y2.styles=[l1,a1`
      .space {
        height: 490px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 4px;
      }
    `],S([P({attribute:!1})],y2.prototype,"zone",2),S([P({attribute:!1})],y2.prototype,"range",2),S([P({attribute:!1})],y2.prototype,"incidents",2),S([P({attribute:!1})],y2.prototype,"labels",2),S([P({attribute:!1})],y2.prototype,"selection",2),S([P()],y2.prototype,"signal",2),S([P({type:Boolean})],y2.prototype,"compact",2),y2=S([d1("ba-trace-chart")],y2);var jV=6;function s0({t:L,format:V},{onset:C,end:H}){return H?`${V.moment(C)} \xB7 ${V.duration(H-C)}`:L("since",{time:V.moment(C)})}var w2=class extends m1{constructor(){super(...arguments);this.incidents=[];this.labels=[];this.busy=!1;this.all=!1;this.accepting=!1}render(){let{t:C}=this.home;if(!this.incidents.length)return u`<p class="secondary">${C("no_incidents")}</p>`;let H=this.incidents.filter(({id:M},e)=>this.all||e<jV||M===this.opened);return u`
      <ul>
        ${H.map(M=>this.row(M))}
      </ul>
      ${H.length<this.incidents.length?u`<button class="button" @click=${()=>this.all=!0}>${C("show_all",{count:this.incidents.length})}</button>`:b}
    `}row(C){let{home:H}=this,M=C.id===this.opened,[e]=k3(this.labels,n5(C));return u`<li class=${M?"opened":""}>
      <button
        class="item row"
        aria-expanded=${M}
        @click=${()=>c1(this,"incident-picked",M?void 0:C.id)}
      >
        ${o0(C)}
        <span class="grow"
          ><b>${H.kind(C.kind)}</b><br /><span class="secondary"
            >${s0(H,C)}</span
          ></span
        >
        ${e?u`<span class="tag">${H.t(e.name==="normal"?"false_alarm":"labelled")}</span>`:b}
        ${C.end?b:u`<span class="tag anomalous">${H.t("open")}</span>`}
      </button>
      ${M?this.body(C):b}
    </li>`}body(C){let{home:H}=this,{t:M}=H;return u`<div class="body">
      <p>${C.reason}</p>
      <p class="hint">
        ${M("raised",{time:H.format.moment(C.start),signal:H.signal(this.zone,C.signal)})}
        ${C.first_kind?M("first_kind",{kind:H.kind(C.first_kind)}):b}
      </p>
      ${H.admin?this.actions(C):b}
    </div>`}actions(C){let{t:H}=this.home,M=(t,o,a="filled")=>u`<button class="button ${a}" ?disabled=${this.busy} @click=${o}>${t}</button>`,e=t=>()=>c1(this,"edit",{command:"answer",incident:C.id,real:t});if(this.accepting&&!C.end){let t=()=>{this.accepting=!1,c1(this,"accept")};return u`<p role="alert">${H("accept_question")}</p>
        <div class="wrap">
          ${M(H("accept_yes"),t)}${M(H("cancel"),()=>this.accepting=!1,"")}
        </div>`}return u`<div class="wrap">
      ${M(H("confirm"),e(!0))}${M(H("false_alarm"),e(!1))}
      ${C.end?b:M(H("accept"),()=>this.accepting=!0,"")}
    </div>`}};w2.styles=[l1,a1`
      ul {
        margin: 0 -8px;
      }
      li,
      .item {
        border-radius: 8px;
      }
      .item {
        width: 100%;
        padding: 8px;
      }
      .opened {
        background: var(--ba-faint);
      }
      .body {
        display: grid;
        gap: 8px;
        padding: 0 12px 12px;
      }
    `],S([P({attribute:!1})],w2.prototype,"zone",2),S([P({attribute:!1})],w2.prototype,"incidents",2),S([P({attribute:!1})],w2.prototype,"labels",2),S([P({attribute:!1})],w2.prototype,"opened",2),S([P({type:Boolean})],w2.prototype,"busy",2),S([e1()],w2.prototype,"all",2),S([e1()],w2.prototype,"accepting",2),w2=S([d1("ba-incident-list")],w2);var z3=class extends m1{render(){let{home:V,zone:C}=this,[H]=C.incidents,M=C.incidents.map(t=>u` <p><b>${V.kind(t.kind)}</b></p>
          <p>${t.reason}</p>
          <p class="hint">${s0(V,t)}</p>`),e=C.status==="monitoring"&&C.verdict==="anomalous"?u`<p class="hint">
            ${V.t("last_verdict",{verdict:V.t("verdict_anomalous")})}
          </p>`:"";return u`<a
      class="item row"
      href=${H?E2(C,"history",H.id):E2(C)}
    >
      ${Q0(C)}
      <div class="grow">
        <h3>${C.title}</h3>
        ${H?M:u`<p class="secondary">${a0(V,C)}</p>
                ${e}`}
        ${K0(V,C)}
      </div>
    </a>`}};z3.styles=[l1,a1`
      a.row {
        align-items: start;
        height: 100%;
        padding: var(--ba-tile-padding, 12px 16px);
        border-radius: inherit;
        line-height: 20px;
        outline-offset: -2px;
      }
      p b {
        color: var(--ba-anomalous);
      }
      .hint {
        margin: 2px 0;
      }
      .bar {
        margin-top: 6px;
      }
    `],S([P({attribute:!1})],z3.prototype,"zone",2),z3=S([d1("ba-zone-tile")],z3);var W8="building-anomaly-card",T4=24,z8=168,R4=()=>G0(document.documentElement.lang),W3=class extends k5{constructor(){super(...arguments);this.config={};this.zones=new y3(this)}static getStubConfig(){return{}}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"zones",selector:{device:{multiple:!0,filter:{integration:d5}}}},{name:"only_incidents",selector:{boolean:{}}},{name:"chart",selector:{boolean:{}}},{name:"hours",default:T4,selector:{number:{min:1,max:z8,mode:"box"}}}],computeLabel:({name:C})=>R4()(`card_${C}`)}}setConfig(C){let H=R4(),M=o=>new Error(H("card_invalid",{option:o,kind:H(`card_invalid_${o}`)})),{zones:e=[],hours:t=T4}=C;if(!Array.isArray(e)||e.some(o=>typeof o!="string"))throw M("zones");if(!(t>=1&&t<=z8))throw M("hours");this.config=C}getCardSize(){return 1+(this.config.zones?.length||this.zones.all?.length||1)*(this.config.chart?4:1)}getGridOptions(){return{columns:12,min_columns:6}}render(){return u`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`}content(){let{home:C,config:H}=this,{all:M}=this.zones;if(!M)return u`<div class="message">${_2(C)}</div>`;let e=H.zones?.map(d=>this.zones.find(d))??[],t=e.length?e.filter(d=>d!==void 0):[...M].sort((d,v)=>v.incidents.length-d.incidents.length),o=t.filter(d=>d.incidents.length||!H.only_incidents),a=e.includes(void 0);return u`
      ${i0(o,({id:d})=>d,d=>this.zone(d))}
      ${a?u`<div class="message">${y5(C.t("unknown_zone"))}</div>`:b}
      ${o.length||a?b:u`<div class="message row">${t.length?H5("normal",i5):b}<b>${C.t(t.length?"all_well":"no_zones")}</b></div>`}
    `}zone(C){let{home:H,config:M}=this,e=Math.ceil(C5()/300)*300;return u`
      <ba-zone-tile .home=${H} .zone=${C}></ba-zone-tile>
      ${M.chart&&m2(C)?u`<ba-trace-chart
              compact
              .home=${H}
              .zone=${C}
              .signal=${D2(C)[0].name}
              .incidents=${C.incidents}
              .range=${[e-(M.hours??T4)*3600,e]}
            ></ba-trace-chart>`:b}
    `}};W3.styles=[l1,a1`
      ha-card {
        height: 100%;
        --ba-tile-padding: 8px 16px;
      }
      .content {
        padding: 8px 0;
      }
      .message {
        padding: 8px 16px;
      }
      ba-trace-chart {
        padding: 0 8px 8px 0;
      }
    `],S([e1()],W3.prototype,"config",2),W3=S([d1(W8)],W3);var qV=window;(qV.customCards??=[]).push({type:W8,name:"Building Anomaly",preview:!0,get description(){return R4()("card_description")}});var I8=X2(class extends O2{constructor(){super(...arguments),this.key=b}render(L,V){return this.key=L,V}update(L,[V,C]){return V!==this.key&&(z0(L),this.key=V),C}});var YV=6,B5=class extends m1{constructor(){super(...arguments);this.zones=[];this.contacts=!0;this.adding=!1;this.rooms=new v2(this,()=>this.home.admin&&[this.zones.length,this.home.hass.language],()=>this.home.read("rooms"))}render(){let{home:C,zones:H}=this,M=H.filter(a=>a.incidents.length),e=H.filter(a=>!a.incidents.length),t=a=>u`<ba-zone-tile .home=${C} .zone=${a}></ba-zone-tile>`,o=a=>{let[{onset:d,signal:v}]=a.incidents,l=Math.ceil(C5()/300)*300,p=D2(a).find(({name:x})=>x===v)??D2(a)[0];return u`<ba-trace-chart
        compact
        .home=${C}
        .zone=${a}
        .signal=${p.name}
        .incidents=${a.incidents}
        .range=${[d-Math.max(l-d,86400/4),l]}
      ></ba-trace-chart>`};return u`<div class="stack">
      ${this.headline(M.length)}
      ${M.length?u`<div class="columns">
              ${i0(M,({id:a})=>a,(a,d)=>u`<div class="card flush">
                    ${t(a)}${d<YV&&m2(a)?o(a):b}
                  </div>`)}
            </div>`:b}
      <div class="tiles">
        ${i0(e,({id:a})=>a,a=>u`<div class="card flush">${t(a)}</div>`)}
      </div>
      ${this.rooms.value?.length?this.newRooms(this.rooms.value):b}
    </div>`}headline(C){let{t:H,admin:M}=this.home,e=this.zones.length,t=this.zones.filter(({status:a})=>a==="monitoring"||a==="unfamiliar").length,o=C?H5("anomalous",U5):t?H5("normal",i5):H5("info",e?y0:h9);return u`<div class="row headline">
      ${o}
      <div class="grow" role="status">
        <h2>
          ${H(e?C?"needs_attention":"all_well":"no_zones",{count:C})}
        </h2>
        <p class="secondary">
          ${H(e?t===e?"watching_all":"watching":"no_zones_hint",{count:e,watched:t})}
        </p>
      </div>
      ${!e&&M?u`<a class="button filled" href=${I0}>${H("add_zone")}</a>`:b}
    </div>`}newRooms(C){let{t:H}=this.home;return u`<section class="card">
      <h2>${H("new_rooms")}</h2>
      ${C.map(M=>u`<div class="row">
            <div class="grow">
              <h3>${M.title}</h3>
              <p class="secondary">${M.found}</p>
            </div>
            <button
              class="button filled"
              aria-label=${H("add_named",{name:M.title})}
              ?disabled=${this.adding}
              @click=${()=>this.add(M)}
            >
              ${Q1(y9)}${H("add")}
            </button>
          </div>`)}
      ${C.some(M=>M.contacts)?u`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${()=>this.contacts=!this.contacts} />${H("use_contacts")}</label>`:b}
    </section>`}async add(C){this.adding=!0,await this.home.send("add_room",{room:C.key,contacts:this.contacts}).catch(H=>l5(this,H.message)),this.adding=!1}};B5.styles=[l1,a1`
      .headline {
        padding: 8px 17px;
      }
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
        gap: 16px;
      }
      .tiles:empty {
        display: none;
      }
      .flush {
        gap: 0;
        padding: 0;
      }
      ba-zone-tile {
        flex: 1;
        border-radius: inherit;
      }
      ba-trace-chart {
        padding: 0 8px 12px 0;
      }
    `],S([P({attribute:!1})],B5.prototype,"zones",2),S([e1()],B5.prototype,"contacts",2),S([e1()],B5.prototype,"adding",2),B5=S([d1("ba-overview")],B5);var U8=X2(class extends O2{constructor(L){if(super(L),L.type!==O3.ATTRIBUTE||L.name!=="class"||L.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(L){return" "+Object.keys(L).filter(V=>L[V]).join(" ")+" "}update(L,[V]){if(this.st===void 0){this.st=new Set,L.strings!==void 0&&(this.nt=new Set(L.strings.join(" ").split(/\s/).filter(H=>H!=="")));for(let H in V)V[H]&&!this.nt?.has(H)&&this.st.add(H);return this.render(V)}let C=L.element.classList;for(let H of this.st)H in V||(C.remove(H),this.st.delete(H));for(let H in V){let M=!!V[H];M===this.st.has(H)||this.nt?.has(H)||(M?(C.add(H),this.st.add(H)):(C.remove(H),this.st.delete(H)))}return J1}});var JV=5,I3=JV*7,XV={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7,PageUp:-I3,PageDown:I3},T5=L=>Date.parse(L.date)/1e3/86400,W2=class extends m1{constructor(){super(...arguments);this.days=[];this.labels=[];this.changed=[];this.page=0}get last(){let C=T5(this.days.at(-1)),H=(C+4-this.home.format.firstWeekday)%7;return C+6-H}pageOf(C){return Math.floor((this.last-T5(C))/I3)}willUpdate(C){if(!C.has("selection"))return;let H=this.days.filter(M=>this.isSelected(M));H.length?H.some(M=>this.pageOf(M)===this.page)||(this.page=this.pageOf(H[0])):this.anchor=void 0}render(){if(!this.days.length)return b;let{t:C}=this.home,H=this.last-(this.page+1)*I3+1,M=Array.from({length:I3},(a,d)=>H+d),e=new Map(this.days.filter(a=>this.pageOf(a)===this.page).map(a=>[T5(a),a])),t=e.get(this.focused?T5(this.focused):NaN)??[...e.values()].at(-1),o=new Set([H,H+I3-1].map(a=>this.date(a,{month:"short",year:"numeric"})));return u`
      <div class="row tight">
        <h2 class="grow">${C("days")}</h2>
        ${M2(S3,C("earlier"),()=>this.page++,this.page>=this.pageOf(this.days[0]))}
        ${M2(h3,C("later"),()=>this.page--,this.page===0)}
      </div>
      <p class="secondary">${[...o].join(" \u2013 ")}</p>
      <div class="grid">
        ${M.slice(0,7).map(a=>u`<span class="hint">${this.date(a,{weekday:"short"})}</span>`)}
        ${M.map(a=>{let d=e.get(a);return d?this.cell(d,d===t):u`<span class="day blank">${this.caption(a)}</span>`})}
      </div>
      <div class="legend">
        ${Object.keys(w3).map(a=>u`<span class=${a}>${Q1(w3[a],"small toned")}${C(`verdict_${a}`)}</span>`)}
        <span>${Q1(_7,"label secondary")}${C("labelled")}</span>
      </div>
    `}cell(C,H){let{home:M}=this,e=k3(this.labels,[C.start,C.end]).map(({name:a})=>M.t("labelled_as",{name:M.kind(a)})),t=[`${M.format.day(C.start)}: ${M.t(`verdict_${C.verdict??"pending"}`)}`,...new Set(e)].join(". "),o=this.changed.some(a=>C.start<=a&&a<C.end);return u`<button
      class=${U8({day:!0,[C.verdict??"undecided"]:!0,changed:o})}
      data-date=${C.date}
      title=${t}
      aria-label=${t}
      aria-pressed=${this.isSelected(C)}
      tabindex=${H?0:-1}
      @click=${a=>this.select(C,a.shiftKey)}
      @keydown=${a=>this.key(a,C)}
    >
      ${this.caption(T5(C))}${Q1(C.verdict?w3[C.verdict]:k0,"small toned")}
      ${e.length?Q1(_7,"label"):b}
    </button>`}date(C,H){return this.home.format.date(C*86400,{...H,timeZone:"UTC"})}caption(C){let H=new Date(C*86400*1e3).getUTCDate();return H===1?this.date(C,{day:"numeric",month:"short"}):String(H)}isSelected(C){return!!this.selection&&this.selection[0]<C.end&&this.selection[1]>C.start}select(C,H){let M=this.anchor=H&&this.anchor||C;this.focused=C,c1(this,"days-selected",[Math.min(M.start,C.start),Math.max(M.end,C.end)])}async key(C,H){let M=XV[C.key];if(!M)return;C.preventDefault();let e=T5(H)+M,t=M>0?this.days.find(o=>T5(o)>=e):this.days.findLast(o=>T5(o)<=e);t&&([this.focused,this.page]=[t,this.pageOf(t)],C.shiftKey&&(this.anchor??=H,this.select(t,!0)),await this.updateComplete,this.renderRoot.querySelector(`[data-date="${t.date}"]`)?.focus())}};W2.styles=[l1,a1`
      .grid {
        display: grid;
        grid-template-columns: repeat(7, minmax(0, 1fr));
        gap: 4px;
        margin: 8px 0 12px;
        text-align: center;
        user-select: none;
      }
      .day {
        position: relative;
        display: flex;
        flex-direction: column;
        align-items: center;
        height: 48px;
        padding-top: 5px;
        border-radius: 8px;
        font-size: 12px;
        line-height: 18px;
        white-space: nowrap;
        background: color-mix(in srgb, var(--tone) 10%, transparent);
      }
      .day.anomalous,
      button.day:hover {
        background: color-mix(in srgb, var(--tone) 24%, transparent);
      }
      .blank {
        color: var(--disabled-text-color);
      }
      .day[aria-pressed="true"] {
        box-shadow: 0 0 0 2px var(--primary-color) inset;
      }
      .icon.label {
        width: 12px;
        height: 12px;
      }
      .day .label {
        position: absolute;
        right: 3px;
        bottom: 3px;
        color: var(--secondary-text-color);
      }
      @media (prefers-reduced-motion: no-preference) {
        .changed {
          animation: changed 0.6s 3;
        }
      }
      @keyframes changed {
        50% {
          background: color-mix(in srgb, var(--tone) 60%, transparent);
        }
      }
    `],S([P({attribute:!1})],W2.prototype,"days",2),S([P({attribute:!1})],W2.prototype,"labels",2),S([P({attribute:!1})],W2.prototype,"selection",2),S([P({attribute:!1})],W2.prototype,"changed",2),S([e1()],W2.prototype,"page",2),S([e1()],W2.prototype,"focused",2),W2=S([d1("ba-calendar")],W2);var I2=class extends m1{constructor(){super(...arguments);this.busy=!1;this.zoomable=!1}render(){let{home:C,span:H}=this,{t:M}=C,e=this.details.days.find(({start:a,end:d})=>a===H[0]&&d===H[1]),t=new Set(k3(this.details.labels,H).map(({name:a})=>a)),o=e&&[M(`verdict_${e.verdict??"pending"}`),e.reason].filter(Boolean).join(" \xB7 ");return u`<section class="stack" aria-label=${M("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${C.format.span(H)}</b>
          ${o?u`<p class="secondary">${o}</p>`:b}
        </div>
        ${e?.verdict?u`<a class="button" href=${E2(this.zone,"why",String(e.start))}>${M("explain")}</a>`:b}
        ${this.zoomable?u`<button class="button" @click=${()=>c1(this,"zoom-to",H)}>${Q1(O9)}${M("zoom_in")}</button>`:b}
        ${M2(u9,M("close"),()=>c1(this,"dismissed"))}
      </div>
      ${t.size?u`<div class="wrap">
              ${[...t].map(a=>u`<span class="tag">${M("labelled_as",{name:C.kind(a)})}</span>`)}
              ${C.admin?u`<button class="button" ?disabled=${this.busy} @click=${()=>this.label(null)}>${M("remove_label")}</button>`:b}
            </div>`:b}
      ${C.admin?this.form():b}
    </section>`}form(){let{t:C}=this.home,H=new Set(this.details.labels.map(({name:e})=>e).filter(e=>this.home.kind(e)===e));return u`<form class="wrap" @submit=${e=>{e.preventDefault(),this.label(this.fault.value.trim()||"anomalous")}}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${()=>this.label("normal")}
      >
        ${Q1(i5)}${C("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${Q1(U5)}${C("kind_anomalous")}
      </button>
      <input
        type="text"
        list="faults"
        maxlength="100"
        placeholder=${C("fault_name")}
        aria-label=${C("fault_name")}
      />
      <datalist id="faults">
        ${[...H].map(e=>u`<option value=${e}></option>`)}
      </datalist>
    </form>`}label(C){c1(this,"edit",{command:"label",start:this.span[0],end:this.span[1],name:C})}};I2.styles=[l1,a1`
      section.stack {
        gap: 8px;
        padding: 4px 4px 12px 12px;
        border-radius: 8px;
        background: var(--ba-faint);
      }
      .head {
        align-items: start;
      }
      .head .grow {
        padding-top: 9px;
      }
      form {
        padding-right: 8px;
      }
      input {
        flex: 1 1 200px;
        min-width: 0;
      }
      input[type="text"] {
        max-width: 360px;
      }
    `],S([P({attribute:!1})],I2.prototype,"zone",2),S([P({attribute:!1})],I2.prototype,"details",2),S([P({attribute:!1})],I2.prototype,"span",2),S([P({type:Boolean})],I2.prototype,"busy",2),S([P({type:Boolean})],I2.prototype,"zoomable",2),S([g3("input")],I2.prototype,"fault",2),I2=S([d1("ba-labeller")],I2);var F4={day:86400,week:7*86400,month:30*86400,year:365*86400},D4=400*86400,G8=()=>Math.ceil(C5()/300)*300,a2=class extends m1{constructor(){super(...arguments);this.changed=[];this.busy=!1;this.length=86400}get range(){let C=this.end??G8();return[C-this.length,C]}willUpdate(C){if(!C.has("item"))return;let H=this.details.incidents.find(({id:e})=>e===this.item),M=this.details.days.find(({date:e})=>e===this.item);if(M&&this.selectDays([M.start,M.end]),H){let[e,t]=n5(H),o=Math.max((t-e)/2,5*3600);this.show([e-o,Math.min(t+o,G8())]),[this.signal,this.selected]=[H.signal,void 0]}}render(){let{home:C,zone:H,details:M,range:e,selected:t}=this,{t:o}=C,a=D2(H),d=(a.find(({name:l})=>l===this.signal)??a[0]).name,v=l=>()=>this.show([e[0]+l*this.length,e[1]+l*this.length]);return u`<div
      class="stack"
      @dismissed=${()=>this.selected=void 0}
      @keydown=${l=>l.key==="Escape"&&(this.selected=void 0)}
    >
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${j0(C,H,d,l=>this.signal=l)}
          <div class="segments">
            ${Object.keys(F4).map(l=>u`<button aria-pressed=${this.length===F4[l]} @click=${()=>this.show([e[1]-F4[l],e[1]])}>${o(`range_${l}`)}</button>`)}
          </div>
          <div class="steps">
            ${M2(g9,o("zoom_out"),()=>this.zoom(2,(e[0]+e[1])/2),this.length>=D4)}
            ${M2(S3,o("earlier"),v(-1),e[0]<=(M.days[0]?.start??1/0))}
            ${M2(h3,o("later"),v(1),this.end===void 0)}
          </div>
        </div>
        <ba-trace-chart
          .home=${C}
          .zone=${H}
          .signal=${d}
          .range=${e}
          .incidents=${M.incidents}
          .labels=${M.labels}
          .selection=${t?.in==="chart"?t.span:void 0}
          @span-selected=${this.selectSpan}
          @time-picked=${this.pickTime}
          @zoomed=${({detail:l})=>this.zoom(l.factor,l.time)}
        ></ba-trace-chart>
        ${this.labeller("chart",o(C.admin?"drag_hint":"drag_hint_guest"))}
      </section>
      <div class="columns">
        <section class="card">
          <h2 class="tall">${o("incidents")}</h2>
          <ba-incident-list
            .home=${C}
            .zone=${H}
            .incidents=${M.incidents}
            .labels=${M.labels}
            .opened=${this.item}
            ?busy=${this.busy}
            @incident-picked=${({detail:l})=>this.open(l)}
          ></ba-incident-list>
        </section>
        <section class="card">
          <ba-calendar
            .home=${C}
            .days=${M.days}
            .labels=${M.labels}
            .changed=${this.changed}
            .selection=${t?.in==="calendar"?t.span:void 0}
            @days-selected=${({detail:l})=>this.selectDays(l)}
          ></ba-calendar>
          ${this.labeller("calendar",C.admin?o("days_hint"):"")}
        </section>
      </div>
    </div>`}period(){let{format:C}=this.home,[H,M]=this.range,e=this.length>90*86400?{month:"short",year:"numeric"}:void 0;return[...new Set([C.date(H,e),C.date(M-1,e)])].join(" \u2013 ")}labeller(C,H){if(this.selected?.in!==C)return H?u`<p class="hint">${H}</p>`:b;let M=({detail:e})=>{this.show(e),this.selected=void 0};return u`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${C==="chart"}
      @zoom-to=${M}
    ></ba-labeller>`}show([C,H]){this.length=Math.round(Math.min(Math.max(H-C,3600),D4)),this.end=H<C5()?Math.round(H):void 0}zoom(C,H){let[M,e]=this.range,t=Math.min(Math.max(C,3600/this.length),D4/this.length);this.show([H-(H-M)*t,H+(e-H)*t])}open(C){e6(E2(this.zone,"history",...C?[C]:[]),!0)}selectSpan({detail:[C,H]}){let M=Math.floor(C/300)*300;this.selected={span:[M,Math.max(Math.ceil(H/300)*300,M+300)],in:"chart"}}selectDays(C){this.selected={span:C,in:"calendar"},this.show(C)}pickTime({detail:C}){let H=this.details.incidents.find(({onset:M,end:e})=>M<=C&&C<=(e??1/0));H?this.open(H.id):this.selected?.in==="chart"&&(this.selected=void 0)}};a2.styles=[l1,a1`
      .period {
        flex: 1 1 auto;
      }
      .tall {
        line-height: 40px;
      }
      .steps {
        display: flex;
        margin-inline: auto -8px;
      }
      @media (max-width: 600px) {
        .period {
          font-size: 16px;
          flex-basis: 100%;
        }
        .steps .round {
          width: 32px;
        }
        .segments button {
          padding: 0 10px;
        }
      }
    `],S([P({attribute:!1})],a2.prototype,"zone",2),S([P({attribute:!1})],a2.prototype,"details",2),S([P({attribute:!1})],a2.prototype,"item",2),S([P({attribute:!1})],a2.prototype,"changed",2),S([P({type:Boolean})],a2.prototype,"busy",2),S([e1()],a2.prototype,"length",2),S([e1()],a2.prototype,"end",2),S([e1()],a2.prototype,"signal",2),S([e1()],a2.prototype,"selected",2),a2=S([d1("ba-history")],a2);var CL=[7,30,90,365],s5=class extends m1{constructor(){super(...arguments);this.version="";this.review=new v2(this,()=>m2(this.zone)&&[this.version,this.zone.false_alarm_days,this.home.hass.language],()=>this.home.read("review",{zone:this.zone.id}));this.preview=new v2(this,()=>this.tried!==void 0&&[this.tried,this.version],()=>this.home.read("preview",{zone:this.zone.id,false_alarm_days:this.tried}))}render(){let{home:C}=this,{t:H}=C;return u`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${H("how_doing")}</h2>
          ${this.review.value?this.results(this.review.value):_2(C,this.review.error)}
        </section>
        <section class="card">
          <h2>${H("export")}</h2>
          <p class="secondary">${H("export_hint")}</p>
          <div class="wrap">
            ${["incidents","parameters"].map(M=>u`<button class="button filled" @click=${()=>this.download(M)}>${Q1(c9)}${H(M)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`}results(C){let{home:H,zone:M}=this,{t:e,format:t}=H,o=Object.entries(C.dropped),a=C.suggested.map(({start:l,end:p})=>{let x=[Date.parse(l)/1e3,Date.parse(p)/1e3];return u`<a class="button filled" href=${E2(M,"history",l.slice(0,10))}
        >${t.span(x)}</a
      >`}),{gamma:d,sigma2:v}=C;return u`
      <p>${e(`mode_${C.mode}`)}</p>
      ${C.confusion?this.matrix(C.confusion,C.accuracy??0):u`<p class="secondary">${e("no_confusion")}</p>`}
      ${C.notes.map(l=>u`<p class="notice info">${l}</p>`)}
      ${d&&v?u`<p class="hint">LS-SVM: γ = ${t.number(d)}, σ² = ${t.number(v)}</p>`:b}
      ${a.length?u`<h3>${e("suggested")}</h3>
              <div class="wrap">${a}</div>`:b}
      ${o.length?u`<h3>${e("dropped")}</h3>`:b}
      ${o.map(([l,p])=>u`<p>${H.signal(M,l)}<br /><span class="secondary">${p}</span></p>`)}
    `}matrix(C,H){let{t:M,format:e}=this.home,t=o=>{let a=C[o]?o.startsWith("true")?"normal":"anomalous":"undecided";return u`<td class="notice ${a}">
        <div class="figure">${C[o]}</div>
        ${M(o)}
      </td>`};return u`
      <div class="row">
        <span class="figure">${e.percent(H)}</span>
        <p class="secondary">${M("accuracy")}</p>
      </div>
      <table>
        <tr>
          <td></td>
          <th scope="col">${M("judged_anomalous")}</th>
          <th scope="col">${M("judged_normal")}</th>
        </tr>
        <tr>
          <th scope="row">${M("labelled_anomalous")}</th>
          ${t("true_positive")}${t("false_negative")}
        </tr>
        <tr>
          <th scope="row">${M("labelled_normal")}</th>
          ${t("false_positive")}${t("true_negative")}
        </tr>
      </table>
    `}sensitivity(){let{home:C,zone:H,tried:M,preview:e}=this,{t}=C,o=!e.loading&&!e.error&&e.value;return u`
      <h2>${t("sensitivity")}</h2>
      <p class="secondary">${t("sensitivity_hint")}</p>
      <div role="radiogroup" aria-label=${t("sensitivity")}>
        ${CL.map(a=>u`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${a===(M??H.false_alarm_days)}
                @change=${()=>this.tried=a}
              />
              ${t(`every_${a}`)}
              ${a===H.false_alarm_days?u`<span class="tag">${t("current")}</span>`:b}
            </label>`)}
      </div>
      ${M===void 0?b:o?this.wouldRaise(o):_2(C,e.loading?void 0:e.error)}
      ${C.admin&&M&&M!==H.false_alarm_days?u`<div><button class="button filled" @click=${this.apply}>${t("use_setting")}</button></div>`:b}
    `}wouldRaise({days:C,incidents:H}){let{home:M}=this,e=this.details.incidents.filter(({start:o})=>o>C5()-C*86400),t=o=>{let[a,d]=n5(o);return!e.map(n5).some(v=>v[0]<=d&&v[1]>=a)};return u`
      <div role="status">
        <h3>${M.t("would_raise",{count:H.length,days:C})}</h3>
        <p class="secondary">${M.t("did_raise",{count:e.length})}</p>
      </div>
      ${H.map(o=>u`<div class="row" title=${o.reason}>
            ${o0(o)}
            <div class="grow">
              <b>${M.kind(o.kind)}</b>
              <p class="secondary">${s0(M,o)}</p>
            </div>
            ${t(o)?u`<span class="tag warning">${M.t("additional")}</span>`:b}
          </div>`)}
    `}async apply(){await this.home.send("set_sensitivity",{zone:this.zone.id,false_alarm_days:this.tried}).then(()=>l5(this,this.home.t("saved")),C=>l5(this,C.message))}async download(C){try{let H=await this.home.read("export",{zone:this.zone.id,sheet:C}),M=URL.createObjectURL(new Blob(["\uFEFF",H],{type:"text/csv"})),e=this.zone.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[];Object.assign(document.createElement("a"),{href:M,download:`${[...e,C].join("-")}.csv`}).click(),setTimeout(()=>URL.revokeObjectURL(M),6e4)}catch(H){l5(this,H.message)}}};s5.styles=[l1,a1`
      .figure {
        flex: none;
        font-size: 28px;
        line-height: 36px;
      }
      table {
        width: 100%;
        table-layout: fixed;
        border-spacing: 4px;
        text-align: center;
      }
      th {
        font-weight: 400;
        color: var(--secondary-text-color);
      }
      th[scope="row"] {
        text-align: start;
      }
      label {
        min-height: 40px;
        cursor: pointer;
      }
    `],S([P({attribute:!1})],s5.prototype,"zone",2),S([P({attribute:!1})],s5.prototype,"details",2),S([P({attribute:!1})],s5.prototype,"version",2),S([e1()],s5.prototype,"tried",2),s5=S([d1("ba-quality")],s5);var HL={},Q8=X2(class extends O2{constructor(){super(...arguments),this.ot=HL}render(L,V){return V()}update(L,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,M)=>H===this.ot[M]))return J1}else if(this.ot===V)return J1;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}});var U3=class extends m1{constructor(){super(...arguments);this.rows=[]}render(){let{t:C}=this.home;return u`
      <ul class="stack">
        ${this.rows.map(H=>this.row(H))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${C("this_day")}</span>
        <span><i class="usual"></i>${C("normal_days")}</span>
      </div>
    `}row({label:C,value:H,extent:[M,e],usual:t,note:o}){let{t:a,format:d}=this.home,v=x=>e>M?(x-M)/(e-M)*100:50,l=t&&(H>t.high?"higher":H<t.low?"lower":"as_usual"),p=[t&&a("usually",{value:d.fixed(t.middle,3)}),l!=="as_usual"&&l&&a(l),o];return u`<li>
      <div class="row"><b class="grow">${C}</b><b>${d.fixed(H,3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${t?u`<i class="usual" style=${p5({left:`${v(t.low)}%`,width:`${v(t.high)-v(t.low)}%`})}></i>`:b}
        <i class="dot" style=${p5({left:`${v(H)}%`})}></i>
      </div>
      <p class="hint">${p.filter(Boolean).join(" \xB7 ")}</p>
    </li>`}};U3.styles=[l1,a1`
      .legend {
        margin-top: 16px;
      }
      .axis {
        position: relative;
        height: 2px;
        margin: 11px 7px;
        background: var(--divider-color);
      }
      .axis i {
        position: absolute;
        top: -5px;
      }
      .usual {
        width: 20px;
        min-width: 4px;
        height: 12px;
        border-radius: 3px;
        background: color-mix(in srgb, var(--ba-normal) 35%, transparent);
      }
      .dot {
        width: 12px;
        height: 12px;
        border-radius: 50%;
        background: var(--primary-color);
        box-shadow: 0 0 0 2px var(--card-background-color);
      }
      .axis .dot {
        margin-left: -6px;
      }
    `],S([P({attribute:!1})],U3.prototype,"rows",2),U3=S([d1("ba-range-bars")],U3);var G3=300,[d7,E4,_4,l7]=[60,12,8,42],$4={normal:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",anomalous:"M0-6L6 4.5H-6Z",undecided:"M-3.5-3.5h7v7h-7Z"},L5=class extends m1{constructor(){super(...arguments);this.marks=[];this.xLabel="";this.yLabel="";this.width=0;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}render(){let{t:C}=this.home,H=Object.keys($4).filter(e=>this.marks.some(t=>t.verdict===e)),M=(e,t,o)=>u`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${t}" d=${$4[e]} /></svg
        >${o}</span
      >`;return u`
      <svg
        class="plane"
        height=${G3}
        role="application"
        tabindex="0"
        aria-label="${this.xLabel}, ${this.yLabel}. ${C("chart_keys")}"
        @keydown=${this.key}
      >
        ${this.width&&this.marks.length?this.plane():b}
      </svg>
      <p class="unseen" aria-live="polite">
        ${this.marks.find(({id:e})=>e===this.chosen)?.title}
      </p>
      <div class="legend">
        ${H.map(e=>M(e,e,C(`verdict_${e}`)))}
        ${this.marks.some(e=>e.labelled)?M("normal","undecided solid",C("labelled")):b}
      </div>
    `}plane(){let{marks:C,width:H}=this,M=o=>this.home.format.number(o,{maximumFractionDigits:5}),e=K8(C.map(o=>o.x),d7,H-E4),t=K8(C.map(o=>o.y),G3-l7,_4);return g5`
      ${e.ticks.map(o=>g5`<path class="grid" d="M${e.at(o)} ${_4}V${G3-l7}" /><text x=${e.at(o)} y=${G3-l7+16}>${M(o)}</text>`)}
      ${t.ticks.map(o=>g5`<path class="grid" d="M${d7} ${t.at(o)}H${H-E4}" /><text class="left" x=${d7-6} y=${t.at(o)+4}>${M(o)}</text>`)}
      <text x=${(d7+H-E4)/2} y=${G3-6}>${this.xLabel}</text>
      <text transform="translate(12 ${(G3-l7+_4)/2}) rotate(-90)">${this.yLabel}</text>
      ${C.map(o=>g5`
        <g transform="translate(${e.at(o.x)} ${t.at(o.y)})" @click=${()=>c1(this,"mark-picked",o.id)}>
          <title>${o.title}</title>
          <circle r="10" class=${o.id===this.chosen?"chosen":""} />
          <path class="mark ${o.verdict} ${o.labelled?"solid":""}" d=${$4[o.verdict]} />
        </g>`)}`}key(C){let H={ArrowLeft:-1,ArrowRight:1}[C.key],M=H&&this.marks[this.marks.findIndex(({id:e})=>e===this.chosen)+H];M&&c1(this,"mark-picked",M.id)}};L5.styles=[l1,a1`
      .plane {
        display: block;
        width: 100%;
        margin-bottom: 8px;
      }
      text {
        font-size: 12px;
        text-anchor: middle;
        fill: var(--secondary-text-color);
      }
      text.left {
        text-anchor: end;
      }
      .grid {
        stroke: var(--primary-text-color);
        opacity: 0.08;
      }
      g {
        cursor: pointer;
      }
      circle {
        fill: transparent;
      }
      g:hover circle,
      .chosen {
        stroke: var(--primary-color);
        stroke-width: 2;
      }
      .mark {
        stroke: var(--tone);
        stroke-width: 1.5;
        stroke-linejoin: round;
        fill: var(--tone);
        fill-opacity: 0.15;
      }
      .solid {
        fill-opacity: 1;
      }
    `],S([P({attribute:!1})],L5.prototype,"marks",2),S([P({attribute:!1})],L5.prototype,"chosen",2),S([P({attribute:"x-label"})],L5.prototype,"xLabel",2),S([P({attribute:"y-label"})],L5.prototype,"yLabel",2),S([e1()],L5.prototype,"width",2),L5=S([d1("ba-scatter-chart")],L5);function K8(L,V,C){let[H,M]=[Math.min(...L),Math.max(...L)],e=Math.max((M-H)*.08,.001),[t,o]=[H-e,M+e],a=(o-t)*55/Math.abs(C-V),d=10**Math.floor(Math.log10(a)),v=[1,2,5,10].find(x=>x*d>=a)*d,l=Math.ceil(t/v);return{ticks:Array.from({length:Math.floor(o/v)-l+1},(x,Z)=>(l+Z)*v+0),at:x=>V+(x-t)/(o-t)*(C-V)}}var VL=3,U2=class extends m1{constructor(){super(...arguments);this.axes=[];this.parameters=new v2(this,()=>m2(this.zone)&&[this.zone.revision,this.state],()=>this.home.send("parameters",{zone:this.zone.id,state:this.state}))}get state(){let C=D2(this.zone);return(C.find(({name:H})=>H===this.signal)??C[0]).name}render(){let{home:C,zone:H}=this,{t:M}=C,e=this.parameters.value,t=j0(C,H,this.state,g=>this.signal=g);if(!e)return _2(C,this.parameters.error);if(!e.windows.length)return u`<div class="card">
        ${t}
        <p class="secondary">${M("no_parameters")}</p>
      </div>`;let o=this.time??Number(this.item??1/0),a=e.windows.findIndex(({end:g})=>g>o),d=a<0?e.windows.length-1:a,{start:v,end:l,verdict:p}=e.windows[d],x=this.details.days.find(g=>g.start===v&&g.end===l),Z=g=>()=>this.time=e.windows[d+g].start;return u`<div class="stack">
      <section class="card">
        <div class="row">
          ${H5(p,w3[p])}
          <div class="grow" aria-live="polite">
            <h2>${C.format.span([v,l])}: ${M(`verdict_${p}`)}</h2>
            <p class="secondary">${x?.reason}</p>
          </div>
          <div class="steps">
            ${M2(S3,M("earlier"),Z(-1),d===0)}
            ${M2(h3,M("later"),Z(1),d===e.windows.length-1)}
          </div>
        </div>
        ${t}
      </section>
      <div class="columns">
        <section class="card">
          <h2>${M("influence")}</h2>
          <p class="secondary">${M("influence_hint",{state:C.signal(H,this.state)})}</p>
          <ba-range-bars .home=${C} .rows=${this.comparisons(e,d)}></ba-range-bars>
        </section>
        ${this.cloud(e,v)}
      </div>
      <section class="card">
        <h2>${M("over_time")}</h2>
        ${this.course(e,d)}
      </section>
    </div>`}comparisons(C,H){let{home:M}=this;return Object.entries(C.values).flatMap(([e,t])=>{let o=t[H];if(o===null)return[];let a=t.filter(v=>v!==null),d=C.windows[H].verdict==="anomalous"?C.shares[e][H]:0;return[{label:M.signal(this.zone,e),value:o,extent:[Math.min(...a),Math.max(...a)],usual:Y8(C,t),note:d>=.05?M.t("share",{share:M.format.percent(d)}):void 0}]})}course(C,H){let{home:M}=this,{windows:e}=C,t=()=>({times:e.map(({start:v,end:l})=>(v+l)/2),unit:"",lines:Object.entries(C.values).map(([v,l],p)=>({label:M.signal(this.zone,v),values:l,color:P4[p%P4.length],dash:B4[p%B4.length],points:!0}))}),o=M.t("verdict_anomalous"),a=e.filter(({verdict:v})=>v==="anomalous").map(({start:v,end:l})=>({span:[v,l],legend:o,label:o,color:"--error-color"})),d=v=>[e[v].start,e[v].end];return u`<ba-time-chart
      .home=${M}
      .plot=${Q8([C,M],t)}
      .range=${[e[0].start,e.at(-1).end]}
      .shades=${a}
      .selection=${d(H)}
      .heading=${v=>M.format.span(d(v))}
      label=${M.t("over_time")}
      height="240"
      @time-picked=${({detail:v})=>this.time=v}
    ></ba-time-chart>`}cloud(C,H){let{home:M}=this,{t:e}=M,t=Object.keys(C.values);if(t.length<2)return b;let o=[...t].sort((p,x)=>j8(C,C.values[x])-j8(C,C.values[p])),a=[0,1].map(p=>t.find(x=>x===this.axes[p])??o[p]),d=C.windows.flatMap(({start:p,end:x,verdict:Z,labelled:g},R)=>{let[E,f]=a.map(k=>C.values[k][R]),_=`${M.format.span([p,x])}: ${e(`verdict_${Z}`)}`;return E===null||f===null?[]:[{id:p,x:E,y:f,verdict:Z,labelled:g,title:_}]}),v=t.map(p=>[p,M.signal(this.zone,p)]),l=p=>x=>this.axes=a.map((Z,g)=>g===p?x:Z);return u`<section class="card">
      <h2>${e("cloud")}</h2>
      <p class="secondary">${e("cloud_hint")}</p>
      <div class="row">
        ${["x_axis","y_axis"].map((p,x)=>u`<label class="grow"><span class="hint">${e(p)}</span>${C4(e(p),v,a[x],l(x))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${M}
        .marks=${d}
        .chosen=${H}
        x-label=${M.signal(this.zone,a[0])}
        y-label=${M.signal(this.zone,a[1])}
        @mark-picked=${({detail:p})=>this.time=p}
      ></ba-scatter-chart>
    </section>`}};U2.styles=[l1,a1`
      .columns {
        align-items: stretch;
      }
      .steps {
        display: flex;
        margin-right: -8px;
      }
      label select {
        width: 100%;
      }
      .card > select {
        align-self: start;
      }
    `],S([P({attribute:!1})],U2.prototype,"zone",2),S([P({attribute:!1})],U2.prototype,"details",2),S([P({attribute:!1})],U2.prototype,"item",2),S([e1()],U2.prototype,"signal",2),S([e1()],U2.prototype,"time",2),S([e1()],U2.prototype,"axes",2),U2=S([d1("ba-why")],U2);function q8(L,V,C){return V.filter((H,M)=>H!==null&&L.windows[M].verdict===C)}function Y8(L,V){let C=q8(L,V,"normal").sort((t,o)=>t-o);if(C.length<VL)return;let[H,M,e]=[.1,.5,.9].map(t=>C[Math.round(t*(C.length-1))]);return{low:H,middle:M,high:e}}function j8(L,V){let C=Y8(L,V),H=q8(L,V,"anomalous");return!C||!H.length?0:H.reduce((e,t)=>e+Math.abs(t-C.middle),0)/H.length/(C.high-C.low+.001)}var N4=["history","why","quality"],M5=class extends m1{constructor(){super(...arguments);this.tab="history";this.busy=!1;this.changed=[];this.edits=[];this.details=new v2(this,()=>m2(this.zone)&&[this.zone.revision],()=>this.home.read("zone",{zone:this.zone.id}))}render(){let{home:C,zone:H}=this;return u`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${H.status==="monitoring"?b:u`<div class="card" role="status">
              <div class="row">
                ${Q0({...H,incidents:[]})}<b>${a0(C,H)}</b>
              </div>
              ${K0(C,H)}
            </div>`}
      ${this.details.value?this.view(this.details.value):m2(H)?_2(C,this.details.error):b}
    </div>`}view(C){let{home:H,zone:M,item:e}=this,t=JSON.stringify([C.days.map(({verdict:o})=>o),C.labels]);switch(this.tab){case"history":return u`<ba-history
          .home=${H}
          .zone=${M}
          .details=${C}
          .item=${e}
          .changed=${this.changed}
          ?busy=${this.busy}
        ></ba-history>`;case"why":return u`<ba-why
          .home=${H}
          .zone=${M}
          .details=${C}
          .item=${e}
        ></ba-why>`;case"quality":return u`<ba-quality
          .home=${H}
          .zone=${M}
          .details=${C}
          .version=${t}
        ></ba-quality>`}}async undo(){let C=this.edits.at(-1);C&&await this.attempt(async()=>{let{added:H,removed:M}=C,e=await this.home.send("undo",{zone:this.zone.id,added:H,removed:M});this.edits.pop(),this.announce("undone",e)})}edit({detail:{command:C,...H}}){return this.attempt(async()=>{let M=await this.home.send(C,{zone:this.zone.id,...H});this.edits.push(M),this.announce("saved",M,{text:this.home.t("undo"),action:()=>this.undo()})})}accept(){let C={domain:d5,service:"accept_as_normal",service_data:{device_id:this.zone.device_id}};return this.attempt(()=>this.home.request({type:"call_service",...C}))}announce(C,{changed:H},M){let{t:e}=this.home;this.changed=H,l5(this,`${e(C)} ${e(H.length?"verdicts_changed":"no_verdict_changed",{count:H.length})}`,M),c1(this,"undoable",this.edits.length>0)}async attempt(C){this.busy||(this.busy=!0,await C().catch(H=>l5(this,H.message)),this.busy=!1)}};M5.styles=l1,S([P({attribute:!1})],M5.prototype,"zone",2),S([P()],M5.prototype,"tab",2),S([P({attribute:!1})],M5.prototype,"item",2),S([e1()],M5.prototype,"busy",2),S([e1()],M5.prototype,"changed",2),M5=S([d1("ba-zone")],M5);var x5=class extends k5{constructor(){super(...arguments);this.narrow=!1;this.zones=new y3(this)}render(){let{home:C}=this,[,H,M,e,t]=(this.route?.path??"").split("/"),o=H==="zone"?this.zones.find(M):void 0,a=N4.find(v=>v===e)??"history",d;if(!this.zones.all)d=_2(C);else if(o){let v=({detail:l})=>this.undoable=l?o.id:void 0;d=I8(o.id,u`<ba-zone
          .home=${C}
          .zone=${o}
          .tab=${a}
          .item=${t}
          @undoable=${v}
        ></ba-zone>`)}else H==="zone"?d=y5(C.t("unknown_zone")):d=u`<ba-overview .home=${C} .zones=${this.zones.all}></ba-overview>`;return u`
      <header>
        ${this.toolbar(H==="zone",o)}${o?this.tabs(o,a):b}
      </header>
      <main>${d}</main>
    `}updated(){this.page?.zone.id!==this.undoable&&(this.undoable=void 0)}toolbar(C,H){let{t:M,admin:e}=this.home,t=(a,d,v)=>u`<a class="round" href=${d} title=${v} aria-label=${v}>${Q1(a)}</a>`,o=this.narrow||this.sidebarHidden?M2(b9,M("menu"),()=>c1(this,"hass-toggle-menu")):b;return u`<div class="toolbar row tight">
      ${C?t(s9,j7,M("back")):o}
      <h1 class="grow">${H?.title??M("title")}</h1>
      ${H&&this.undoable===H.id?M2(R9,M("undo"),()=>this.page?.undo()):b}
      ${e?t(Z9,H?`/config/devices/device/${H.device_id}`:I0,M("settings")):b}
    </div>`}tabs(C,H){return u`<nav>
      ${N4.map(M=>u`<a href=${E2(C,M)} aria-current=${M===H?"page":"false"}>${this.home.t(`tab_${M}`)}</a>`)}
    </nav>`}};x5.styles=[l1,a1`
      :host {
        min-height: 100vh;
        container-type: inline-size;
        color: var(--primary-text-color);
        background: var(--primary-background-color);
      }
      header {
        position: sticky;
        top: 0;
        z-index: 2;
        color: var(--app-header-text-color);
        background: var(--app-header-background-color);
        border-bottom: var(--app-header-border-bottom);
      }
      .toolbar {
        height: calc(var(--header-height, 56px) - 1px);
        padding: 0 12px;
      }
      h1 {
        margin: 0 12px;
        font-size: 20px;
        font-weight: 400;
        overflow: hidden;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
      nav {
        display: flex;
      }
      nav a {
        flex: 1;
        padding: 0 24px;
        line-height: 42px;
        text-align: center;
        border-bottom: 2px solid transparent;
        outline-offset: -2px;
      }
      nav [aria-current="page"] {
        color: var(--ba-accent);
        border-color: currentColor;
        font-weight: 500;
      }
      main {
        max-width: 1280px;
        margin: auto;
        padding: 16px;
      }
      @container (min-width: 900px) {
        nav {
          position: absolute;
          bottom: 0;
          left: 50%;
          transform: translateX(-50%);
        }
        nav a {
          line-height: calc(var(--header-height, 56px) - 3px);
        }
        h1 {
          padding-right: 60%;
        }
      }
      @container (max-width: 600px) {
        main {
          padding: 8px;
        }
      }
    `],S([P({attribute:!1})],x5.prototype,"route",2),S([P({type:Boolean})],x5.prototype,"narrow",2),S([e1()],x5.prototype,"undoable",2),S([g3("ba-zone")],x5.prototype,"page",2),x5=S([d1("building-anomaly-panel")],x5);
