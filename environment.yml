# For conda users: `conda env create`, `conda activate clutchlab`, `clutchlab start`.
name: clutchlab
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.9.13
  - ipykernel>=6.29
  - ipywidgets>=8.1.5
  - jupyterlab>=4.3
  - k3d>=3.2
  - latex2mathml>=3.77
  - matplotlib-base>=3.9
  - nbclient>=0.10
  - numpy>=2.0
  - openpyxl>=3.1.2
  - pillow>=10.4
  - pint>=0.24.4
  - scipy>=1.14
  - sympy>=1.14
  - voila>=0.5.8
  - xlrd>=2.0.1
  - pip
  - pip:
      - odfdo>=3.27
      - -e .
